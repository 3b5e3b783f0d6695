import { join } from 'node:path';
import { knownLocaleOf, localeOfName } from './locale-name.js';

/** Where a file's messages belong, by its path. */
export interface Place {
  locale: string;
  namespace?: string;
}

export interface FolderFile {
  readonly path: string;
  /** The names that lead to it from the folder. */
  readonly names: readonly string[];
  place?: Place;
  bytes(): Promise<Buffer>;
}

export interface LayoutOptions {
  /** Names in the folder, each with the locale that it means. */
  readonly names?: Readonly<Record<string, string>>;
  readFile(path: string): Promise<Buffer>;
}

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

/** Tells the locale and the namespace of each file of one kind from its path. */
export function placeFiles(
  root: string,
  files: readonly (readonly string[])[],
  { names: meanings = {}, readFile }: LayoutOptions,
): FolderFile[] {
  const meant = (name: string): string => (Object.hasOwn(meanings, name) ? meanings[name] : name);
  const stems = files.map((names) => [...names.slice(0, -1), withoutExtension(names[names.length - 1])]);
  const isNamespaceFirst = hasNamespaceFirst(stems.map((stem) => stem.map(meant)));
  return files.map((names, i) => {
    const path = join(root, ...names);
    const rest = [...stems[i]];
    const locale = localeOfName(meant((isNamespaceFirst ? rest.pop() : rest.shift()) as string));
    const place = locale ? { locale, namespace: rest.join('/') || undefined } : undefined;
    let bytes: Promise<Buffer> | undefined;
    const read = (): Promise<Buffer> => {
      bytes ??= readFile(path);
      return bytes;
    };
    return { path, names, place, bytes: read };
  });
}
