/**
 * Reads a table of the form `|key:value|key:value|`. Searching the string needs no decoding at start-up, which suits
 * tables that are asked rarely or behind a cache.
 */
export function lookUp(table: string, key: string): string | undefined {
  const found = table.indexOf('|' + key + ':');
  if (found < 0) return undefined;
  const start = found + key.length + 2;
  return table.slice(start, table.indexOf('|', start));
}

/** Reads a table of the form `|value: key key |value: key |`, which is smaller where many keys share a value. */
export function lookUpGroup(table: string, key: string): string | undefined {
  const found = table.indexOf(' ' + key + ' ');
  if (found < 0) return undefined;
  const start = table.lastIndexOf('|', found) + 1;
  return table.slice(start, table.indexOf(':', start));
}

/** Whether a list of the form ` word word ` has `word`. */
export function hasWord(list: string, word: string): boolean {
  return list.indexOf(' ' + word + ' ') >= 0;
}
