import { forEachText } from '../translate/catalog/source.js';
import { shorten, TranslationError } from '../translate/message/error.js';
import { MAX_GROUP_LENGTH } from '../translate/message/limits.js';
import type { Values } from '../translate/message/model.js';
import { isObject, property } from '../translate/message/values.js';
import type { Document } from './document.js';

function haveOwnNamespaces(documents: readonly Document[]): boolean {
  const namespaces = new Set(documents.map(({ namespace }) => namespace));
  return (
    documents.length === 1 ||
    (namespaces.size === documents.length && [...namespaces].every((own) => own && !own.includes('.')))
  );
}

/** Tells without building the keys. It leaves a path that is too long to the walk that reports it. */
function hasOnePathForEachKey(group: Values, pathLength: number): boolean {
  for (const name of Object.keys(group)) {
    for (let dot = name.indexOf('.'); dot >= 0 && dot <= MAX_GROUP_LENGTH; dot = name.indexOf('.', dot + 1))
      if (isObject(property(group, name.slice(0, dot)))) return false;
    const value = group[name];
    if (!isObject(value)) continue;
    const length = pathLength + 1 + name.length;
    if (length > MAX_GROUP_LENGTH || !hasOnePathForEachKey(value, length)) return false;
  }
  return true;
}

export const hasDistinctKeys = ({ messages, namespace = '' }: Pick<Document, 'messages' | 'namespace'>): boolean =>
  hasOnePathForEachKey(messages, namespace.length);

/** A key may come twice through two files of a locale, or once flat and once nested. */
export function findDuplicates(locale: string, documents: readonly Document[], errors: TranslationError[]): void {
  const suspects = haveOwnNamespaces(documents)
    ? documents.filter((document) => !(document.hasDistinctKeys ?? hasDistinctKeys(document)))
    : documents;
  const seen = new Map<string, Document>();
  for (const document of suspects) {
    const note = (key: string, text: string): void => {
      if (!text) return;
      const first = seen.get(key)?.locate(key);
      if (!first) return void seen.set(key, document);
      const here = document.locate(key);
      const other = first.file === here.file ? 'flat and nested' : `first in ${first.file}:${first.line}`;
      const reason = `The key '${shorten(key)}' is defined twice, ${other}`;
      errors.push(new TranslationError('duplicate-key', reason, { locale, key, ...here }));
    };
    forEachText(document, note, (error) => errors.push(error));
  }
}
