/** i18next, react-i18next, and the packages that wrap them. */
import type { Details, FileScan } from '../file-scan.js';
import { type Expression, propertyOf, resolve } from '../names.js';
import { asCall, type Element, foldJsx, isOpenEnded, isText } from '../shapes.js';
import { joined } from '../texts.js';
import type { Translators } from '../translator.js';
import { OPEN, orUnscoped, type Translator, UNSCOPED } from '../translator.js';
import { nameOf, unwrapped } from '../tree.js';
import { ANY } from '../usage.js';
import type { Library } from './library.js';

const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'].flatMap((form) => [`_${form}`, `_ordinal_${form}`]);

const QUOTED = /(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`[^`]*`)/.source;
const NAMED_DEFAULT = /\bdefaultValue(_\w+)?["']?\s*[:,}]|<Trans\b|\b(default|fallback)NS\b|\bgetFixedT\b/;
const SECOND_ARGUMENT = new RegExp(`\\bt\\(\\s*(?:${QUOTED}|[^,()'"\`]+)\\s*,\\s*[^\\s{]`);
/** The hook's `t` may have been given any name. */
const TWO_TEXTS = new RegExp(`\\(\\s*${QUOTED}\\s*,\\s*['"\`]`);

export interface Options {
  translator: Translator;
  details: Details;
}

/** Reads what follows the key. Our own `t` takes these options too, in i18next's syntax. */
export function readOptions(given: Translator, rest: readonly (Expression | undefined)[], scan: FileScan): Options {
  const [text, options] = rest[0] && isText(rest[0]) ? rest : [undefined, rest[0]];
  const option = (name: string): Expression | undefined => options && propertyOf(options, name);
  const fallback = text ?? option('defaultValue') ?? option('defaults');
  const formDefaults = FORMS.flatMap((suffix) => {
    const form = scan.text(option(`defaultValue${suffix}`));
    return form ? [[suffix, form] as const] : [];
  });
  const details: Details = {
    namespaces: scan.texts(option('ns')),
    mayHaveContext: !!options && (!!option('context') || isOpenEnded(options)),
    defaultMessage: scan.text(fallback),
    formDefaults,
    defaultBy: i18next.name,
  };
  const context = fallback && option('context');
  const suffix = context && isText(context) && scan.text(context);
  // The default of a call that names its context is the text for that context.
  if (suffix && details.defaultMessage) {
    const all = [['', details.defaultMessage], ...formDefaults];
    details.formDefaults = all.map(([form, own]) => [`_${suffix}${form}`, own]);
    details.defaultMessage = undefined;
  }
  const takesGroup = option('returnObjects') || option('joinArrays');
  return { translator: takesGroup ? { ...given, method: 'group' } : given, details };
}

/** The key of the selector `$ => $.cart.title`. */
export function selectedKey({ node, names }: Expression, scan: FileScan): string[] | undefined {
  if (node.type !== 'ArrowFunctionExpression' || node.params.length !== 1) return undefined;
  const inner = names.inside(node, []);
  let keys: string[] | undefined;
  let rest = unwrapped(node.body);
  for (; rest.type === 'MemberExpression'; rest = unwrapped(rest.object)) {
    const steps = rest.computed ? scan.texts({ node: rest.property, names: inner }) : [nameOf(rest.property) ?? ANY];
    keys = keys ? joined(joined(steps, ['.']), keys) : steps;
  }
  return rest.type === 'Identifier' && rest.name === nameOf(node.params[0]) ? keys : undefined;
}

/** A key may name another namespace, and the app may have a fallback, so the bare key is tried too. */
function fixedTo(
  namespaces: Expression | undefined,
  keyPrefix: Expression | undefined,
  translators: Translators,
): Translator {
  return translators.scoped(orUnscoped(translators.scoped(UNSCOPED, namespaces)), keyPrefix);
}

/** The text that `<Trans>` makes of its children, with `ANY` for each element and value. */
function textsOfChildren({ children }: Element, scan: FileScan): string[] {
  const pieces = children.map((child) => {
    if (child.node.type === 'JSXText') return [foldJsx(child.node.value)];
    return unwrapped(child.node).type === 'JSXEmptyExpression' ? [''] : scan.texts(child);
  });
  return pieces.reduce(joined, ['']).filter(Boolean);
}

export const i18next: Library = {
  name: 'i18next',
  importedIn: /(from|require\(|import\(?)\s*['"][\w@/-]*i18next[\w/-]*['"]/,
  mayBringDefault: (text) =>
    NAMED_DEFAULT.test(text) || SECOND_ARGUMENT.test(text) || (text.includes('useTranslation') && TWO_TEXTS.test(text)),

  madeBy: ({ name, args }, translators) => (name === 'getFixedT' ? fixedTo(args[1], args[2], translators) : undefined),

  memberOf(holder, name, translators) {
    const call = name === 't' || name === '0' ? asCall(holder) : undefined;
    if (call?.name !== 'useTranslation') return undefined;
    const [first, second] = call.args;
    // Wrappers for servers take the language first.
    if (second && !/i18next/.test(call.module ?? '') && (isText(second) || second.node.type === 'ArrayExpression'))
      return fixedTo(second, call.args[2] && propertyOf(call.args[2], 'keyPrefix'), translators);
    return fixedTo(first, second && propertyOf(second, 'keyPrefix'), translators);
  },

  readCall({ name, args: [namespaces, options] }, scan) {
    if (name !== 'withTranslation' && name !== 'useTranslation') return false;
    scan.found.scopes.push(fixedTo(namespaces, options && propertyOf(options, 'keyPrefix'), scan.translators));
    return true;
  },

  readElement(element, scan) {
    const { name, module = '', attributes } = element;
    const attribute = (own: string): Expression | undefined => propertyOf(attributes, own);
    if (name === 'Translation' && attribute('ns'))
      scan.found.scopes.push(fixedTo(attribute('ns'), attribute('keyPrefix'), scan.translators));
    const isOwn = module.includes('i18next') || ['i18nKey', 'ns', 'defaults'].some(attribute);
    const isOurs = attribute('defaultMessage') || (attribute('id') && !attribute('i18nKey'));
    if (name !== 'Trans' || !isOwn || isOurs) return false;
    const given = attribute('t');
    const { translator, details } = readOptions((given && scan.translators.at(given)) ?? OPEN, [attributes], scan);
    details.mayHaveContext ||= !!attribute('tOptions');
    const key = attribute('i18nKey');
    const children = textsOfChildren(element, scan);
    if (key) {
      if (children.length && !details.formDefaults?.length)
        details.defaultMessage ??= children.length === 1 ? children[0] : ANY;
      scan.noteKeys(selectedKey(resolve(key), scan) ?? scan.texts(key), key.node, details, translator);
    } else {
      const keys = children.length ? children : [details.defaultMessage ?? ANY];
      scan.noteKeys(keys, element.node, details, translator);
    }
    return true;
  },

  readNode({ node, names }, scan) {
    if (node.type !== 'ObjectProperty') return;
    const name = nameOf(node.key, node.computed);
    if (name !== 'defaultNS' && name !== 'fallbackNS') return;
    const namespaces = scan.texts({ node: node.value, names }).filter((text) => !text.includes(ANY));
    scan.found[name === 'defaultNS' ? 'defaultNamespaces' : 'fallbackNamespaces'].push(...namespaces);
  },
};
