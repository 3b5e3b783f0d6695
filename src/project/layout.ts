import { join } from 'node:path';
import { isLanguage, knownLocaleOf, localeOfName } from './locale-name.js';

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
  /** What stands for its locale in its path, as written. */
  readonly localeName?: string;
  /** Set for a name such as `app_de`. */
  readonly hasPrefix?: boolean;
  bytes(): Promise<Buffer>;
}

export interface LayoutOptions {
  /** Names in the folder, each with the locale that it means. */
  readonly names?: Readonly<Record<string, string>>;
  readonly fallbackLocale: string;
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

/** A path without its extension, cut into the locale's name and the namespace's. */
interface Parted {
  localeName: string;
  rest: readonly string[];
  hasPrefix?: boolean;
}

type Meant = (name: string) => string;

/** Each way to read a name as a prefix and a locale, the longest locale first. */
const cutsOf = (name: string): [prefix: string, localeName: string][] =>
  Array.from(name.matchAll(/(?<=.)[._-]/g), ({ index }) => [name.slice(0, index), name.slice(index + 1)]);

/**
 * For a folder of names such as `app_de`, and undefined for any other. A prefix is a namespace only where there are
 * several. A JSON file that has nothing but the prefix holds the fallback locale, unless another does.
 */
function partByPrefix(
  files: readonly (readonly string[])[],
  meant: Meant,
  fallbackLocale: string,
): (Parted | undefined)[] | undefined {
  const stems = files.map((names) => withoutExtension(names[names.length - 1]));
  const known = stems.map((stem) => cutsOf(stem).find(([, name]) => knownLocaleOf(meant(name))));
  const prefixes = new Set(known.flatMap((cut) => cut?.[0] ?? []));
  // `oc-fr` is Occitan, whose plural rules CLDR lacks.
  if (!prefixes.size || [...prefixes].some(isLanguage)) return undefined;
  const hasFallback = known.some((cut) => cut && localeOfName(meant(cut[1])) === fallbackLocale);
  return files.map((names, i) => {
    const isBase = !hasFallback && prefixes.has(stems[i]) && /\.json$/i.test(names[names.length - 1]);
    const cut = isBase
      ? [stems[i], fallbackLocale]
      : (known[i] ?? cutsOf(stems[i]).find(([prefix]) => prefixes.has(prefix)));
    return (
      cut && {
        localeName: cut[1],
        rest: [...names.slice(0, -1), ...(prefixes.size > 1 ? [cut[0]] : [])],
        hasPrefix: true,
      }
    );
  });
}

/** `de/de.po` and `de/app_de.json` say their locale twice. If all files do, that is no part of a namespace. */
function withoutRepeatedLocale(files: readonly Parted[]): readonly Parted[] {
  const shortened = files.map(({ localeName, rest }) => {
    const last = rest.at(-1);
    const prefix = last === localeName ? '' : cutsOf(last ?? '').find(([, name]) => name === localeName)?.[0];
    return prefix === undefined ? undefined : { localeName, rest: [...rest.slice(0, -1), ...(prefix ? [prefix] : [])] };
  });
  const isRule = files.every(({ localeName }, i) => shortened[i] || !knownLocaleOf(localeName));
  return isRule ? files.map((file, i) => shortened[i] ?? file) : files;
}

/** Tells the locale and the namespace of each file of one kind from its path. */
export function placeFiles(
  root: string,
  files: readonly (readonly string[])[],
  { names: meanings = {}, fallbackLocale, readFile }: LayoutOptions,
): FolderFile[] {
  const meant: Meant = (name) => (Object.hasOwn(meanings, name) ? meanings[name] : name);
  const stems = files.map((names) => [...names.slice(0, -1), withoutExtension(names[names.length - 1])]);
  const isNamespaceFirst = hasNamespaceFirst(stems.map((stem) => stem.map(meant)));
  const bySegment = stems.map(
    (stem): Parted =>
      isNamespaceFirst
        ? { localeName: stem[stem.length - 1], rest: stem.slice(0, -1) }
        : { localeName: stem[0], rest: stem.slice(1) },
  );
  const isPlain = bySegment.some(({ localeName }) => knownLocaleOf(meant(localeName)));
  const parted = (!isPlain && partByPrefix(files, meant, fallbackLocale)) || withoutRepeatedLocale(bySegment);
  return files.map((names, i) => {
    const path = join(root, ...names);
    const { localeName = '', rest = [], hasPrefix } = parted[i] ?? {};
    const locale = localeOfName(meant(localeName));
    const place = locale ? { locale, namespace: rest.join('/') || undefined } : undefined;
    let bytes: Promise<Buffer> | undefined;
    const read = (): Promise<Buffer> => {
      bytes ??= readFile(path);
      return bytes;
    };
    return { path, names, place, localeName, hasPrefix, bytes: read };
  });
}
