/** Our own calls, and with them those of anything that is called `t`. */
import type { FileScan } from '../file-scan.js';
import { type Expression, propertyOf } from '../names.js';
import { alternativesOf } from '../texts.js';
import { OPEN, type Translator, UNSCOPED } from '../translator.js';
import { childrenOf } from '../tree.js';
import { ANY } from '../usage.js';
import { type Options, readOptions, selectedKey } from './i18next.js';
import type { Library } from './library.js';

/** `message` is a key, a descriptor or an element's attributes. */
function noteMessage(message: Expression, { details, translator }: Options, scan: FileScan): void {
  const { node } = message;
  if (node.type !== 'ObjectExpression' && node.type !== 'JSXOpeningElement') {
    scan.noteKeys(selectedKey(message, scan) ?? scan.texts(message), node, details, translator);
    return;
  }
  scan.taken.add(node);
  const id = propertyOf(message, 'id') ?? propertyOf(message, 'i18nKey');
  const defaultMessage = scan.property(message, 'defaultMessage');
  const hasSpread = childrenOf(node).some(({ type }) => type.includes('Spread'));
  const keys = id ? scan.texts(id) : hasSpread ? [ANY] : [defaultMessage ?? []].flat();
  const own = defaultMessage === undefined ? {} : { defaultMessage, defaultBy: undefined, formDefaults: undefined };
  const description = scan.property(message, 'description');
  scan.noteKeys(keys, id?.node ?? node, { ...details, ...own, description }, translator);
}

export const anyintl: Library = {
  name: 'anyintl',
  // A scoped translator may be imported by a file that has a default.
  mayBringDefault: (text) => /defaultMessage|default-message|\.scope\b/.test(text),
  methods: new Map([
    ['rich', 'show'],
    ['html', 'show'],
    ['has', 'probe'],
    ['scope', 'scope'],
  ]),

  madeBy({ name, args }, translators): Translator | undefined {
    if (name === 'translator') return UNSCOPED;
    return name === 'useTranslator' ? translators.scoped(UNSCOPED, args[0]) : undefined;
  },

  readCall({ callee, args: [first, ...rest] }, scan) {
    const translator = first && scan.translators.at(callee);
    if (!translator) return false;
    const options = readOptions(translator, rest, scan);
    for (const message of alternativesOf(first)) noteMessage(message, options, scan);
    return true;
  },

  readElement({ name, attributes }, scan) {
    if (name !== 'Trans') return false;
    // An app that is moving may have a component of its own, which takes react-i18next's props beside ours.
    const isMixed = propertyOf(attributes, 'i18nKey') || propertyOf(attributes, 'ns');
    const given = propertyOf(attributes, 't');
    const translator = (given && scan.translators.at(given)) ?? (isMixed ? OPEN : UNSCOPED);
    const options = isMixed ? attributes : propertyOf(attributes, 'values');
    noteMessage(attributes, readOptions(translator, [options], scan), scan);
    return true;
  },
};
