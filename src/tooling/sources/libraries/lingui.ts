/** Lingui. A message has a key that can be known only if the code gives it an id. */
import type { FileScan } from '../file-scan.js';
import { calledName, type Expression, moduleOf, propertyOf } from '../names.js';
import { asCall, type Element, foldJsx, isObject, isText } from '../shapes.js';
import { unwrapped } from '../tree.js';
import { ANY } from '../usage.js';
import type { Library } from './library.js';

const MAKER = "Lingui's macros";
const MESSAGE = /^(t|_|msg|defineMessage|plural|select|selectOrdinal|Trans|Plural|Select|SelectOrdinal)$/;

const isLingui = (module: string | undefined): boolean => !!module?.startsWith('@lingui/');

/** The package and the name of what is imported from Lingui, or taken from its hook. */
function originOf(expression: Expression): { module?: string; name?: string } {
  const { node, names } = expression;
  const { value, property } = (node.type === 'Identifier' && names.find(node.name)) || {};
  const hook = value && asCall(value);
  return hook?.name === 'useLingui'
    ? { module: hook.module, name: property }
    : { module: moduleOf(expression), name: calledName(expression) };
}

/** The message that a macro makes of an element. Only that of plain text can be told without running it. */
function messageIn({ name, children }: Element): string | undefined {
  const texts = children.map(({ node }) => (node.type === 'JSXText' ? foldJsx(node.value) : ANY));
  return name === 'Trans' ? texts.join('') || undefined : ANY;
}

function noteDescriptor(descriptor: Expression, scan: FileScan, inner?: string): void {
  const id = propertyOf(descriptor, 'id');
  const message = propertyOf(descriptor, 'message');
  const written = message && unwrapped(message.node);
  // A macro turns what a template holds into placeholders, even a constant.
  const hasValues = written?.type === 'TemplateLiteral' && written.expressions.length > 0;
  const defaultMessage = hasValues ? ANY : (scan.text(message) ?? inner);
  const description = scan.property(descriptor, 'comment');
  if (id) scan.noteKey(id, { defaultMessage, description, defaultBy: lingui.name });
  else scan.noteGenerated(MAKER, descriptor.node);
}

export const lingui: Library = {
  name: 'Lingui',
  mayBringDefault: (text) => /@lingui\/|\bi18n\._\(/.test(text),

  readCall({ node, callee, args: [first, , options] }, scan) {
    const { module, name = '' } = originOf(callee);
    const isInstance =
      name === '_' && 'object' in callee.node && calledName({ ...callee, node: callee.node.object }) === 'i18n';
    if (!first || !(isInstance || (isLingui(module) && MESSAGE.test(name)))) return false;
    if (/^(plural|select)/.test(name)) scan.noteGenerated(MAKER, node);
    else if (isObject(first)) noteDescriptor(first, scan);
    // What is left of a macro's calls is given an instance, or a descriptor that is noted where it is defined.
    else if (isText(first) || !module?.endsWith('macro'))
      scan.noteKey(first, { defaultMessage: scan.property(options, 'message'), defaultBy: lingui.name });
    return true;
  },

  readElement(element, scan) {
    const { name = '', module, attributes } = element;
    if (!isLingui(module) || !MESSAGE.test(name)) return false;
    noteDescriptor(attributes, scan, messageIn(element));
    return true;
  },

  readNode({ node, names }, scan) {
    if (node.type !== 'TaggedTemplateExpression') return;
    const tag = { node: node.tag, names };
    const { module, name } = originOf(asCall(tag)?.callee ?? tag);
    if (isLingui(module)) scan.noteGenerated(MAKER, node);
    else if (name === 't') scan.noteGenerated('a macro', node);
  },
};
