import type { Node } from '@babel/types';
import { FileScan, type Scan } from './file-scan.js';
import { FileTranslators } from './file-translators.js';
import { firstAnswer, LIBRARIES } from './libraries/index.js';
import { type Expression, Names } from './names.js';
import { asCall, asElement } from './shapes.js';
import { childrenOf, nameOf } from './tree.js';

/** Walks a file's code, and shows each call and element to the libraries until one knows it. */
export function scanProgram(file: string, program: Node): Scan {
  const read = new Set<Node>();
  const literals: [Node, string][] = [];
  const translators = new FileTranslators(read);
  const scan = new FileScan(file, read, translators);

  function noteCall(expression: Expression): void {
    const made = translators.at(expression);
    const call = asCall(expression);
    if (made) scan.found.scopes.push(made);
    else if (call) firstAnswer((library) => library.readCall?.(call, scan));
  }

  function noteExport(name: string | undefined, node: Node, names: Names): void {
    const translator = translators.at({ node, names });
    if (name && translator && !translator.method) scan.found.exports.push([name, translator]);
  }

  const pending: Expression[] = [{ node: program, names: new Names() }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, names } = next;
    const element = asElement(next);
    for (const library of LIBRARIES) library.readNode?.(next, scan);
    if (node.type === 'StringLiteral') literals.push([node, node.value]);
    else if (node.type === 'TemplateLiteral' && !node.expressions.length)
      literals.push([node, node.quasis[0].value.raw]);
    else if (node.type === 'ImportDeclaration') continue;
    else if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') noteCall(next);
    else if (element) firstAnswer((library) => library.readElement?.(element, scan));
    else if (node.type === 'ExportSpecifier') noteExport(nameOf(node.exported), node.local, names);
    else if (node.type === 'ExportNamedDeclaration' && node.declaration?.type === 'VariableDeclaration') {
      for (const { id } of node.declaration.declarations) noteExport(nameOf(id), id, names);
    }
    const children = childrenOf(node);
    const inner = names.inside(node, children);
    for (let i = children.length - 1; i >= 0; i--) pending.push({ node: children[i], names: inner });
  }
  for (const finish of scan.atEnd) finish();
  return { ...scan.found, mentions: literals.flatMap(([node, text]) => (read.has(node) ? [] : text)) };
}
