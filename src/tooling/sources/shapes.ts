/** Calls and elements, in the terms in which the libraries describe theirs. */
import type { Node } from '@babel/types';
import { calledName, type Expression, moduleOf, resolve } from './names.js';
import { unwrapped } from './tree.js';

interface Named {
  node: Node;
  /** As its module exports it. */
  name: string | undefined;
  /** Set if it was imported. */
  module: string | undefined;
}

export interface Call extends Named {
  callee: Expression;
  args: readonly (Expression | undefined)[];
}

export interface Element extends Named {
  attributes: Expression;
  children: readonly Expression[];
}

export function asCall({ node: written, names }: Expression): Call | undefined {
  const node = unwrapped(written);
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return undefined;
  const callee = { node: unwrapped(node.callee), names };
  const args = node.arguments.map((argument) => ({ node: argument, names }));
  return { node, name: calledName(callee), module: moduleOf(callee), callee, args };
}

export function asElement({ node, names }: Expression): Element | undefined {
  if (node.type !== 'JSXElement') return undefined;
  const tag = { node: node.openingElement.name, names };
  const attributes = { node: node.openingElement, names };
  const children = node.children.map((child) => ({ node: child, names }));
  return { node, name: calledName(tag), module: moduleOf(tag), attributes, children };
}

export const isObject = (expression: Expression): boolean => resolve(expression).node.type === 'ObjectExpression';

export function isText(expression: Expression): boolean {
  const { node } = resolve(expression);
  return /^(String|Template)Literal$/.test(node.type) || (node.type === 'BinaryExpression' && node.operator === '+');
}

/** Whether an object may have more properties than the code shows. */
export function isOpenEnded(options: Expression): boolean {
  const { node } = resolve(options);
  return node.type === 'ObjectExpression'
    ? node.properties.some(({ type }) => type === 'SpreadElement')
    : !/^(JSXOpeningElement|StringLiteral|ArrayExpression)$/.test(node.type);
}

/** JSX drops the white space around a line break, and joins the lines with a space. */
export function foldJsx(text: string): string {
  const lines = text.split(/[ \t]*[\r\n]\s*/);
  return lines.filter(Boolean).join(' ');
}
