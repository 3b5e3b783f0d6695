import { warnOnce } from './warn.js';

/** Warns once of each entry that a bundle lacks. `anyintl bundle` puts its own advice in the place of this. */
export function warnOfMissingData(folder: 'locale' | 'dictionary', name: string, problem: string): void {
  const entry = `anyintl/${folder}/${name}`;
  warnOnce(entry, `${problem}. Add: import '${entry}';`);
}
