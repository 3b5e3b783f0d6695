import { LIST_SEPARATOR } from '../../src/intl/date-time-format/layout.js';

/** Joins a list, without its empty tail. */
export function joinList(items: readonly (string | undefined)[]): string {
  const clash = items.find((item) => item?.includes(LIST_SEPARATOR));
  if (clash) throw new Error(`"${clash}" holds the list separator`);
  return items.slice(0, items.findLastIndex(Boolean) + 1).join(LIST_SEPARATOR);
}

/** Gives text such as `{0} a el {1}` the quotes that it needs to be read as a pattern. */
export function quoteLetters(format: string): string {
  return format.replace(/[A-Za-z']+/g, (word) => `'${word.replace(/'/g, "''")}'`);
}

/** Mends the year fields that no option can ask for, and which CLDR's patterns use by mistake for the plain year. */
export function withPlainYears(pattern: string): string {
  return pattern.replace(/'[^']*'|Y+|u+/g, (run) => (run[0] === "'" ? run : 'y'.repeat(run.length)));
}
