import { join } from 'node:path';
import type { FolderFile, Place } from './document.js';
import { knownLocaleOf, localeOfName } from './locale-name.js';

export const withoutExtension = (name: string): string => name.replace(/\.[^.]*$/, '');

/** `app/de.json` could be the namespace `de` of a locale `app`, so the folder as a whole decides. */
function hasNamespaceFirst(paths: readonly (readonly string[])[]): boolean {
  let balance = 0;
  for (const path of paths) {
    const isFirst = path.length > 1 ? knownLocaleOf(path[0]) : localeOfName(path[0]);
    const isLast = path.length > 1 && knownLocaleOf(path[path.length - 1]);
    if (isFirst && !isLast) return false;
    if (isLast && !isFirst) balance++;
  }
  return balance > 0;
}

function placeOf(path: readonly string[], isNamespaceFirst: boolean): Place | undefined {
  const locale = localeOfName(path[isNamespaceFirst ? path.length - 1 : 0]);
  const rest = isNamespaceFirst ? path.slice(0, -1) : path.slice(1);
  return locale ? { locale, namespace: rest.join('/') || undefined } : undefined;
}

/** Tells the locale and the namespace of each file of one format from its path. */
export function placeFiles(root: string, files: readonly (readonly string[])[]): FolderFile[] {
  const paths = files.map((names) => [...names.slice(0, -1), withoutExtension(names[names.length - 1])]);
  const isNamespaceFirst = hasNamespaceFirst(paths);
  return files.map((names, i) => ({ path: join(root, ...names), names, place: placeOf(paths[i], isNamespaceFirst) }));
}
