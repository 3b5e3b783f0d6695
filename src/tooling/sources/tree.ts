import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { UsageError } from '../../project/usage-error.js';
import { findTool, loadTool } from '../peers.js';

const PARSER = '@babel/parser';

/** The app's own compiler judges its code, so this takes all that it can make sense of. */
const LENIENT: ParserOptions = {
  sourceType: 'unambiguous',
  errorRecovery: true,
  attachComment: false,
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};
const PROPOSALS: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'exportDefaultFrom',
  'explicitResourceManagement',
];

/** Flow is in React Native's files, and makes a few plain ones ambiguous, so it comes second. */
function dialectsOf(file: string): ParserPlugin[][] {
  if (/\.[cm]?ts$/.test(file)) return [['typescript']];
  return file.endsWith('.tsx') ? [['typescript', 'jsx']] : [['jsx'], ['jsx', 'flow']];
}

/** Where a piece of code begins in its file. Columns count from 0. */
export interface Start {
  startIndex: number;
  startLine: number;
  startColumn: number;
}

export type Parse = (file: string, text: string, start?: Start) => Program;

/** The parser is an optional peer, so that an app that only formats need not install it. */
export function loadParser(): Parse {
  if (!findTool(PARSER)) throw new UsageError(`Reading code needs a parser. Run: npm install --save-dev ${PARSER}`);
  const { parse } = loadTool<typeof import('@babel/parser')>(PARSER);
  return (file, text, start) => {
    let failure: unknown;
    for (const dialect of dialectsOf(file)) {
      try {
        return parse(text, { ...LENIENT, ...start, plugins: [...dialect, ...PROPOSALS] }).program as Program;
      } catch (thrown) {
        failure = thrown;
      }
    }
    throw failure;
  };
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as (Node | (Node | null)[] | null)[]) {
    if (typeof value !== 'object' || !value) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (item?.type) children.push(item);
    } else if (value.type) children.push(value);
  }
  return children;
}

/** Without what only concerns types, and without `await`. */
export function unwrapped(node: Node): Node {
  if (node.type === 'AwaitExpression') return unwrapped(node.argument);
  const isWrapper =
    /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression|JSXExpressionContainer)$/;
  return isWrapper.test(node.type) ? unwrapped((node as { expression: Node }).expression) : node;
}

/** The name of a property or a member, unless it is computed from more than a literal. */
export function nameOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return !isComputed && (key.type === 'Identifier' || key.type === 'JSXIdentifier') ? key.name : undefined;
}
