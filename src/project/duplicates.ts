import { forEachText } from '../translate/catalog/source.js';
import { shorten, TranslationError } from '../translate/message/error.js';
import { MAX_GROUP_LENGTH } from '../translate/message/limits.js';
import type { Values } from '../translate/message/model.js';
import { isObject } from '../translate/message/values.js';
import type { FileSource } from './document.js';

function haveOwnNamespaces(sources: readonly FileSource[]): boolean {
  const namespaces = new Set(sources.map(({ namespace }) => namespace));
  return (
    sources.length === 1 ||
    (namespaces.size === sources.length && [...namespaces].every((own) => own && !own.includes('.')))
  );
}

/** Tells without building the keys. It leaves a path that is too long to the walk that reports it. */
function hasOnePathForEachKey(group: Values, pathLength: number): boolean {
  let hasDots = false;
  let hasGroups = false;
  for (const name of Object.keys(group)) {
    const value = group[name];
    hasDots ||= name.includes('.');
    if (!isObject(value)) continue;
    hasGroups = true;
    const length = pathLength + 1 + name.length;
    if (length > MAX_GROUP_LENGTH || !hasOnePathForEachKey(value, length)) return false;
  }
  return !(hasDots && hasGroups);
}

/** A key may come twice through two files of a locale, or once flat and once nested. */
export function findDuplicates(locale: string, sources: readonly FileSource[], errors: TranslationError[]): void {
  if (
    haveOwnNamespaces(sources) &&
    sources.every(({ messages, namespace = '' }) => hasOnePathForEachKey(messages, namespace.length))
  )
    return;
  const seen = new Map<string, FileSource>();
  for (const source of sources) {
    const note = (key: string): void => {
      const first = seen.get(key)?.locate(key);
      if (!first) return void seen.set(key, source);
      const here = source.locate(key);
      const other = first.file === here.file ? 'flat and nested' : `first in ${first.file}:${first.line}`;
      const reason = `The key '${shorten(key)}' is defined twice, ${other}`;
      errors.push(new TranslationError('duplicate-key', reason, { locale, key, ...here }));
    };
    forEachText(source, note, (error) => errors.push(error));
  }
}
