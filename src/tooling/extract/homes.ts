import type { Document } from '../../project/document.js';
import { lookUpKey, untranslatedKeys } from '../../project/look-up.js';
import type { Project } from '../../project/project.js';
import { UsageError } from '../../project/usage-error.js';
import { spellingIn } from '../../translate/catalog/bundle.js';
import { respellKey } from '../../translate/catalog/key-spellings.js';
import { parseText } from '../../translate/catalog/text-bundle.js';
import { shorten, toFault } from '../../translate/message/error.js';
import { type Default, placeOf } from './defaults.js';

/** The source texts of other locales' PO files count as a source locale that has no file. */
function sourceDocuments({ source: [{ locale, documents }] }: Project): Document[] {
  const own = documents.filter(({ isImplied }) => !isImplied);
  if (!own.length) throw new UsageError(`The folder has no file of ${locale} to add to: create one, or pass --source`);
  return own;
}

/** The document whose namespace a key begins with, else the one for keys without, and the key within it. */
function homeOf(
  key: string,
  documents: readonly Document[],
  defaultNamespace = 'translation',
): [Document, string] | [] {
  // A PO domain whose keys are bare may be named all the same.
  const nameOf = ({ namespace, spelling }: Document): string => namespace ?? spelling?.sparePrefix?.slice(0, -1) ?? '';
  const [named] = documents
    .filter((own) => nameOf(own) && key.startsWith(nameOf(own)) && /^[.:]\S/.test(key.slice(nameOf(own).length)))
    .sort((a, b) => nameOf(b).length - nameOf(a).length);
  if (named) return [named, key.slice(nameOf(named).length + 1)];
  // Of two that could take it, the later one has the last word.
  const general =
    documents.findLast(({ namespace }) => !namespace) ??
    documents.find(({ namespace }) => namespace === defaultNamespace);
  return general ? [general, key] : [];
}

/** Why a default could not be shown, if it could not. */
function faultIn({ key, text }: Default, { syntax }: Project): string | undefined {
  try {
    parseText(syntax, text, { key });
    return undefined;
  } catch (thrown) {
    return `The default of '${shorten(key)}' is broken: ${toFault(thrown).reason}`;
  }
}

/** Whether a call's key is in the source language's files, if only with no text. */
export function presence(project: Project): (paths: readonly string[]) => boolean {
  const documents = sourceDocuments(project);
  const untranslated = untranslatedKeys(project);
  const has = (key: string): boolean =>
    untranslated.has(key) ||
    documents.some((own) => own.spelling && untranslated.has(respellKey(own.spelling, key, own.messages) ?? key));
  return (paths) =>
    lookUpKey(project, project.source, paths) !== undefined ||
    paths.some((path) => spellingIn({ has }, path, project.config.defaultNamespace) !== undefined);
}

/** The defaults by the document that is to hold them and with their keys within it. */
export function findHomes(project: Project, defaults: readonly Default[], errors: string[]): Map<Document, Default[]> {
  const documents = sourceDocuments(project);
  const byDocument = new Map<Document, Default[]>();
  for (const given of defaults) {
    const [home, key = ''] = homeOf(given.key, documents, project.config.defaultNamespace);
    const error = home
      ? faultIn(given, project)
      : `'${shorten(given.key)}' begins with none of the namespaces ${documents.map(({ namespace }) => namespace).join(', ')}`;
    if (error) errors.push(`${placeOf(given.position)}: ${error}`);
    else if (home && !byDocument.get(home)?.push({ ...given, key })) byDocument.set(home, [{ ...given, key }]);
  }
  return byDocument;
}
