/** Before a file is replaced, its new text is read as every reader would read it. */
import type { Document } from '../../project/document.js';
import type { FolderBundle } from '../../project/folder-bundle.js';
import { lookUpKey } from '../../project/look-up.js';
import { innerMessages } from '../../project/parts.js';
import type { Project } from '../../project/project.js';
import { parseText } from '../../translate/catalog/text-bundle.js';
import { type Position, shorten, TranslationError, toFault } from '../../translate/message/error.js';
import type { Message } from '../../translate/message/model.js';
import type { Default } from './defaults.js';

function refuse(reason: string, position: Position | undefined): never {
  throw new TranslationError('invalid-file', `Nothing was added, since ${reason}`, position);
}

/** A message in the model, or why it is broken. */
function answerOf(bundle: FolderBundle | undefined, key: string, { formatters }: Project): string | undefined {
  try {
    return bundle?.has(key) ? JSON.stringify(bundle.message(key, formatters)) : undefined;
  } catch (thrown) {
    return toFault(thrown).reason;
  }
}

/** Each run of text, and the name of each value. A format may add cases and formats to a message, but not change these. */
function piecesOf(message: Message): string[] {
  const own = message.map((part) => (typeof part === 'string' ? part : `\0${'name' in part ? part.name : ''}\0`));
  return [...own.join('').split('\0'), ...message.flatMap(innerMessages).flatMap(piecesOf)];
}

function wordingOf(read: () => Message): string {
  try {
    return JSON.stringify([...new Set(piecesOf(read()))].filter(Boolean).sort());
  } catch (thrown) {
    return toFault(thrown).reason;
  }
}

/** A new key in one file may change how the folder's other files are read, and so their locales are compared too. */
function mayHaveChanged(before: FolderBundle, after: FolderBundle | undefined): boolean {
  const outline = (bundle?: FolderBundle): string =>
    JSON.stringify(bundle?.documents.map(({ path, namespace, spelling, rank }) => [path, namespace, spelling, rank]));
  return outline(before) !== outline(after);
}

function compareOldKeys(before: Project, after: Project): void {
  for (const old of before.setup.bundles) {
    const now = after.setup.bundles.find(({ locale }) => locale === old.locale);
    if (!before.source.includes(old) && !mayHaveChanged(old, now)) continue;
    const spellings = old.documents.flatMap(({ spelling }) => spelling?.impliedSuffix ?? []);
    const short = old
      .keys()
      .flatMap((key) => spellings.flatMap((end) => (key.endsWith(end) ? key.slice(0, -end.length) : [])));
    for (const key of [...old.keys(), ...old.plain.keys(), ...short]) {
      if (answerOf(old, key, before) !== answerOf(now, key, after))
        refuse(`it would change what '${shorten(key)}' says in ${old.locale}`, old.locate(key));
    }
  }
}

/** Returns the key under which the file lists it. */
function compareNewKey({ key, text, paths, position }: Default, after: Project): string {
  const found = lookUpKey(after, after.source, paths);
  const entry = found?.bundle.entries.get(found.key);
  const isSame =
    entry?.text === text &&
    wordingOf(() => parseText(entry.source.syntax, text, { key: entry.key })) ===
      wordingOf(() => parseText(after.syntax, text, { key: entry.key }));
  if (!isSame) refuse(`the file would not give '${shorten(key)}' its default`, position);
  return entry.key;
}

/** Throws unless every old key gives its old answer in `after`, and every new key its default. */
export function readBack(before: Project, after: Project, added: ReadonlyMap<Document, readonly Default[]>): void {
  const [error] = after.errors;
  if (error) {
    const document = [...added.keys()].find(({ path }) => path === error.file);
    const advice = /\.ya?ml$/i.test(error.file ?? '') ? '. A YAML group needs one key a line, and no alias' : '';
    refuse(`the file could not be read again: ${error.reason}${advice}`, document?.locate(''));
  }
  compareOldKeys(before, after);
  const meant = new Set([...added.values()].flat().map((given) => compareNewKey(given, after)));
  const [old, now] = [before.source[0], after.source[0]];
  for (const key of now.entries.keys()) {
    // In a file of `{ message, description }`, a description is a key too.
    if (!old.entries.has(key) && !meant.has(key) && !meant.has(key.replace(/description$/, 'message')))
      refuse(
        `the file would also gain '${shorten(key)}', as through a YAML alias`,
        old.locate(key) ?? old.documents[0].locate(key),
      );
  }
}
