import { warnOnce } from '../../../locale-data/warn.js';

export function warnOfMissingData(folder: 'locale' | 'dictionary', name: string, problem: string): void {
  const locale = folder === 'dictionary' && name === 'cj' ? 'zh or ja' : name;
  warnOnce(folder + name, `${problem}. It was left out of this bundle: add ${locale} to --locales`);
}
