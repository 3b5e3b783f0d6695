import type { Node } from '@babel/types';
import { type Expression, Names, propertyOf, resolve } from './names.js';
import { alternativesOf, textsOf } from './texts.js';
import { calledName, type Translator, Translators } from './translators.js';
import { childrenOf, nameOf } from './tree.js';
import { ANY, type KeyUse } from './usage.js';

/** What one file says. A use through an import counts only once the other files tell what that import is. */
export interface Scan {
  uses: (KeyUse & Pick<Translator, 'imported'>)[];
  scopes: Translator[];
  exports: [name: string, translator: Translator][];
  mentions: string[];
}

export function scanProgram(file: string, program: Node): Scan {
  const scan: Scan = { uses: [], scopes: [], exports: [], mentions: [] };
  const read = new Set<Node>();
  const literals: [Node, string][] = [];
  const translators = new Translators(read);

  function fixed(holder: Expression, name: string): string | undefined {
    const value = propertyOf(holder, name);
    const texts = value && textsOf(value, read);
    return texts && (texts.length === 1 ? texts[0] : ANY);
  }

  /** `message` is a key, a descriptor or an element. */
  function noteUse(message: Expression, translator: Translator, options: Expression | undefined): void {
    const { node } = message;
    const isDescriptor = node.type === 'ObjectExpression' || node.type === 'JSXOpeningElement';
    const id = isDescriptor ? (propertyOf(message, 'id') ?? propertyOf(message, 'i18nKey')) : message;
    const defaultMessage = isDescriptor ? fixed(message, 'defaultMessage') : undefined;
    const hasSpread = isDescriptor && childrenOf(node).some(({ type }) => type.includes('Spread'));
    const keys = id ? textsOf(id, read) : hasSpread ? [ANY] : [defaultMessage ?? []].flat();
    const namespace = options && propertyOf(options, 'ns');
    const namespaces = namespace ? textsOf(namespace, read) : [];
    const start = (id?.node ?? node).loc?.start ?? { line: 1, column: 0 };
    const takesGroup = options && (propertyOf(options, 'returnObjects') || propertyOf(options, 'joinArrays'));
    for (const key of takesGroup ? keys.map((group) => group + ANY) : keys) {
      scan.uses.push({
        key,
        prefixes: translator.prefixes,
        namespaces,
        isScopeOpen: !!translator.isScopeOpen,
        imported: translator.imported,
        isProbe: translator.method === 'has',
        mayHaveContext: !!options && (!!propertyOf(options, 'context') || isOpenEnded(options)),
        defaultMessage,
        description: isDescriptor ? fixed(message, 'description') : undefined,
        position: { file, line: start.line, column: start.column + 1 },
      });
    }
  }

  function noteCall(call: Expression, callee: Node, args: readonly Node[]): void {
    const { names } = call;
    const made = translators.at(call);
    if (made) return void scan.scopes.push(made);
    const translator = args.length ? translators.at({ node: callee, names }) : undefined;
    if (!translator) return;
    const options =
      args.length > 1 ? { node: args[args[1].type === 'StringLiteral' ? args.length - 1 : 1], names } : undefined;
    for (const message of alternativesOf({ node: args[0], names })) noteUse(message, translator, options);
  }

  function noteElement(element: Expression): void {
    const given = propertyOf(element, 't');
    // react-i18next's component takes a translator, or finds the namespace of the hook beside it.
    const isForeign = propertyOf(element, 'i18nKey') || propertyOf(element, 'ns');
    const translator = (given && translators.at(given)) ?? { prefixes: [''], isScopeOpen: !!isForeign };
    noteUse(element, translator, isForeign ? element : propertyOf(element, 'values'));
  }

  function noteExport(name: string | undefined, node: Node, names: Names): void {
    const translator = translators.at({ node, names });
    if (name && translator && !translator.method) scan.exports.push([name, translator]);
  }

  const pending: Expression[] = [{ node: program, names: new Names() }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, names } = next;
    if (node.type === 'StringLiteral') literals.push([node, node.value]);
    else if (node.type === 'TemplateLiteral' && !node.expressions.length)
      literals.push([node, node.quasis[0].value.raw]);
    else if (node.type === 'ImportDeclaration') continue;
    else if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression')
      noteCall(next, node.callee, node.arguments);
    else if (node.type === 'JSXOpeningElement' && calledName({ node: node.name, names }) === 'Trans') noteElement(next);
    else if (node.type === 'ExportSpecifier') noteExport(nameOf(node.exported), node.local, names);
    else if (node.type === 'ExportNamedDeclaration' && node.declaration?.type === 'VariableDeclaration') {
      for (const { id } of node.declaration.declarations) noteExport(nameOf(id), id, names);
    }
    const children = childrenOf(node);
    const inner = names.inside(node, children);
    for (let i = children.length - 1; i >= 0; i--) pending.push({ node: children[i], names: inner });
  }
  scan.mentions = literals.flatMap(([node, text]) => (read.has(node) ? [] : text));
  return scan;
}

/** Whether an object may have more properties than the code shows. */
function isOpenEnded(options: Expression): boolean {
  const { node } = resolve(options);
  return node.type === 'ObjectExpression'
    ? node.properties.some(({ type }) => type === 'SpreadElement')
    : !/^(JSXOpeningElement|StringLiteral|ArrayExpression)$/.test(node.type);
}
