import { normalizeTag } from '../../../translate/catalog/names.js';
import { TranslationError, toFault } from '../../../translate/message/error.js';
import type { Values } from '../../../translate/message/model.js';
import { translated } from '../../../translate/syntaxes/translated/index.js';
import { parsePluralRule } from '../../../translate/syntaxes/translated/plural-rule.js';
import type { Draft, Place, Tree } from '../../document.js';
import { draftOf, isGroup } from '../../trees/tree.js';

/** A file of the R package `translated`, which names its locale itself. */
export function readTranslated(tree: Tree, place: Place | undefined): Draft | undefined {
  const recognized = isGroup(tree.root) && translated.recognize?.(tree.root, normalizeTag);
  if (!recognized) return undefined;
  const { messages, config } = recognized;
  checkConfig(tree, config);
  const locale = normalizeTag(config.locale) ?? place?.locale;
  if (!locale) throw new TranslationError('invalid-locale', 'config.locale is missing', tree.locate('config'));
  return { ...draftOf(tree, { locale }, messages, (key) => 'translation.' + key), config, syntax: translated };
}

function checkConfig(tree: Tree, config: Values): void {
  for (const name of ['locale', 'inherit']) {
    if (config[name] == null || normalizeTag(config[name])) continue;
    const reason = `config.${name} is no locale such as 'pt_BR'`;
    throw new TranslationError('invalid-locale', reason, tree.locate('config.' + name));
  }
  try {
    if (config.plural != null) parsePluralRule(typeof config.plural === 'string' ? config.plural : '');
  } catch (thrown) {
    const { code, reason } = toFault(thrown);
    throw new TranslationError(code, reason, tree.locate('config.plural'));
  }
}
