import { normalizeTag } from '../../../translate/catalog/names.js';
import { TranslationError, toFault } from '../../../translate/message/error.js';
import type { Values } from '../../../translate/message/model.js';
import { translated } from '../../../translate/syntaxes/translated/index.js';
import { parsePluralRule } from '../../../translate/syntaxes/translated/plural-rule.js';
import type { Draft } from '../../document.js';
import type { FolderFile } from '../../layout.js';
import { readJson } from '../../trees/json-tree.js';
import { nestedDraft } from '../../trees/nested.js';
import { isGroup, type Tree } from '../../trees/tree.js';
import type { Format } from '../format.js';

async function recognise(file: FolderFile): Promise<Draft | undefined> {
  const tree = await readJson(file);
  const recognized = isGroup(tree.root) && translated.recognize?.(tree.root, normalizeTag);
  if (!recognized) return undefined;
  const { config } = recognized;
  checkConfig(tree, config);
  const locale = normalizeTag(config.locale) ?? file.place?.locale;
  if (!locale) throw new TranslationError('invalid-locale', 'config.locale is missing', tree.locate('config'));
  return { ...nestedDraft(tree, { locale }, 'translation'), config, syntax: translated };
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

/** A file of the R package `translated`, which names its locale itself. */
export const format: Format = { recognise };
