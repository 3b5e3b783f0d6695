import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { normalizeTag } from '../../../translate/catalog/names.js';
import { TranslationError } from '../../../translate/message/error.js';
import type { Values } from '../../../translate/message/model.js';
import { findUpwards } from '../../disk/find-upwards.js';
import type { Addition, Draft } from '../../document.js';
import { type FolderFile, withoutExtension } from '../../layout.js';
import { languageOf, trailingLocale } from '../../locale-name.js';
import { readJson } from '../../trees/json-tree.js';
import { draftOf, type Members, requireGroup, type Tree } from '../../trees/tree.js';
import type { FolderContext, Format } from '../format.js';
import { flutterWith, unreadPatterns } from './placeholders.js';

interface ArbFile {
  draft: Draft;
  root: Values;
}

function add(tree: Tree, additions: readonly Addition[]): Buffer {
  const members: Members = new Map();
  for (const { key, text, description } of additions) {
    members.set(key, text);
    if (description) members.set('@' + key, new Map([['description', description]]));
  }
  return tree.insert([{ path: [], members }]);
}

async function recognise(file: FolderFile): Promise<ArbFile | undefined> {
  const byPrefix = file.hasPrefix ? file.place?.locale : undefined;
  const named = byPrefix ?? trailingLocale(withoutExtension(file.names[file.names.length - 1])) ?? file.place?.locale;
  // So that a broken file is known by its locale.
  file.place = named ? { locale: named } : undefined;
  const tree = await readJson(file);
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
  const draft = draftOf(tree, { locale }, Object.fromEntries(entries));
  return { draft: { ...draft, add: (additions) => add(tree, additions), notes: unreadPatterns(root) }, root };
}

/** gen-l10n's option, in the nearest `l10n.yaml`. */
function usesEscaping(folder: string): boolean {
  try {
    return /^use-escaping:\s*true\b/m.test(readFileSync(findUpwards('l10n.yaml', folder) ?? '', 'utf8'));
  } catch {
    return false;
  }
}

/** A translation takes the formats of the template, unless it names its own. */
function read(found: readonly ArbFile[], { fallbackLocale }: FolderContext): Draft[] {
  const noteCount = (root: Values): number => Object.keys(root).filter((key) => key.startsWith('@')).length;
  const template =
    found.find(({ draft }) => draft.locale === fallbackLocale)?.root ??
    found.map(({ root }) => root).sort((a, b) => noteCount(b) - noteCount(a))[0];
  const isEscaped = found.length > 0 && usesEscaping(dirname(found[0].draft.path));
  return found.map(({ draft, root }) => ({ ...draft, syntax: flutterWith([root, template], draft.locale, isEscaped) }));
}

/** Flutter's `<prefix>_<locale>.arb`. */
export const format: Format<ArbFile> = { recognise, read };
