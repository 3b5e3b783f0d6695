import type { StoredText } from '../src/locale-data/stored-text.js';

/** Generated files: their text, by their path from the project's root. */
export type Output = Record<string, string>;

export type TableValue =
  string | number | boolean | null | readonly TableValue[] | { readonly [key: string]: TableValue };

/** A module `src/generated/<name>.ts` with one constant for each of `tables`. */
export function tableModule(name: string, tables: Record<string, TableValue>): Output {
  const constants = Object.entries(tables).map(([key, value]) => {
    // Without the annotation a string's whole text would be its type, and be repeated in the declarations.
    const type = typeof value === 'string' ? ': string' : '';
    return `export const ${key}${type} = ${literal(value)};\n`;
  });
  return { [`src/generated/${name}.ts`]: constants.join('') };
}

/** JSON that is also valid in a script for engines before ES2019. */
export function literal(value: TableValue): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** V8 skips over the body of a function until it is called, but not over that of a short arrow function. */
export function deferred(value: TableValue): string {
  return `function(){return${literal(value)}}`;
}

/** The last line of a data module, where the loader for Node reads it. */
export function registerLine(
  kind: string,
  tag: string,
  parent: string,
  text: StoredText,
  aliases: string[] = [],
): string {
  const values = [...[kind, tag, parent].map(literal), deferred(text), ...aliases.map(literal)];
  return `register(${values.join(',')});\n`;
}

/** A table for `lookUp`. */
export function keyedTable(entries: Iterable<readonly [string, string]>): string {
  return `|${Array.from(entries, ([key, value]) => `${key}:${value}|`).join('')}`;
}

/** A table for `lookUpGroup`. */
export function groupedTable(entries: Iterable<readonly [string, string]>): string {
  const groups = new Map<string, string[]>();
  for (const [key, value] of entries) {
    const keys = groups.get(value) ?? [];
    keys.push(key);
    groups.set(value, keys);
  }
  return keyedTable([...groups.keys()].sort().map((value) => [value, wordList(groups.get(value) ?? [])]));
}

/** A table for `lookUpGroup` of each value's position in `distinct`, to which new values are added. */
export function indexTable(entries: Iterable<readonly [string, string]>, distinct: string[]): string {
  return groupedTable(
    Array.from(entries, ([key, value]) => {
      if (!distinct.includes(value)) distinct.push(value);
      return [key, String(distinct.indexOf(value))];
    }),
  );
}

/** A list for `hasWord`. */
export function wordList(words: Iterable<string>): string {
  return ` ${[...words].join(' ')} `;
}
