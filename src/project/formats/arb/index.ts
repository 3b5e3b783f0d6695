import { normalizeTag } from '../../../translate/catalog/names.js';
import { TranslationError } from '../../../translate/message/error.js';
import type { Values } from '../../../translate/message/model.js';
import type { Draft, FolderFile, ReadFormat } from '../../document.js';
import { withoutExtension } from '../../layout.js';
import { languageOf, trailingLocale } from '../../locale-name.js';
import { JsonFile } from '../../trees/json-tree.js';
import { draftOf, requireGroup } from '../../trees/tree.js';
import { flutterWith } from './placeholders.js';

async function readArb(file: FolderFile): Promise<{ draft: Draft; root: Values } | undefined> {
  const named = trailingLocale(withoutExtension(file.names[file.names.length - 1])) ?? file.place?.locale;
  // So that a broken file is known by its locale.
  file.place = named ? { locale: named } : undefined;
  const tree = await JsonFile.read(file.path);
  const root = requireGroup(tree);
  const stated = normalizeTag(root['@@locale']);
  if (!stated && root['@@locale'])
    throw new TranslationError('invalid-locale', "@@locale is no locale such as 'pt_BR'", tree.locate('@@locale'));
  // Translation tools copy the language's `@@locale` into the files of its regions.
  const locale = stated && (!named || languageOf(named) !== stated) ? stated : named;
  if (!locale) return undefined;
  const entries = Object.entries(root).filter(([key]) => !key.startsWith('@'));
  for (const [key, text] of entries) {
    if (typeof text === 'string' || text === null) continue;
    throw new TranslationError('invalid-file', "Expected a text: notes go under a key with '@'", tree.locate(key));
  }
  return { draft: draftOf(tree, { locale }, Object.fromEntries(entries)), root };
}

/** Flutter's `<prefix>_<locale>.arb`. A translation takes the formats of the template, unless it names its own. */
export const read: ReadFormat = async (files, reader) => {
  const found = await reader.each(files, readArb);
  const noteCount = (root: Values): number => Object.keys(root).filter((key) => key.startsWith('@')).length;
  const template =
    found.find(({ draft }) => draft.locale === reader.fallbackLocale)?.root ??
    found.map(({ root }) => root).sort((a, b) => noteCount(b) - noteCount(a))[0];
  return found.map(({ draft, root }) => ({ ...draft, syntax: flutterWith([root, template], draft.locale) }));
};
