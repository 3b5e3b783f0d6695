/** Many apps name a file for a country, as in `cn.json`, where a locale begins with its language. */
import { Locale } from '../intl/index.js';
import { forEachText } from '../translate/catalog/source.js';
import type { Folder } from './folder.js';

export interface CountryName {
  name: string;
  /** What it is read as, and what it most likely means. */
  locale: string;
  meant: string;
}

const LETTERS: Readonly<Record<string, string>> = {
  Hans: '\\p{sc=Han}',
  Hant: '\\p{sc=Han}',
  Jpan: '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}]',
  Kore: '\\p{sc=Hang}',
};
const ENOUGH_TEXT = 20_000;

function sampleOf({ documents }: Folder, locale: string): string {
  let sample = '';
  for (const document of documents) {
    if (document.locale !== locale || sample.length > ENOUGH_TEXT) continue;
    const note = (_key: string, text: string): void => {
      if (sample.length <= ENOUGH_TEXT) sample += text;
    };
    forEachText(document, note, () => undefined);
  }
  return sample;
}

/** Any file has Latin letters, in placeholders and in what is untranslated, so only another script tells. */
function isWrittenIn(script: string, sample: string): boolean {
  const count = (letter: string): number => sample.match(new RegExp(letter, 'gu'))?.length ?? 0;
  return script !== 'Latn' && 10 * count(LETTERS[script] ?? `\\p{sc=${script}}`) > count('\\p{L}');
}

/** The names that are a country's code, and either no language's, or that of one in another script than their texts. */
export function findCountryNames(folder: Folder): CountryName[] {
  return [...folder.localeNames].flatMap(([name, locale]) => {
    if (!/^[a-z]{2}$/i.test(name) || new Locale(name).language !== locale) return [];
    const { script } = new Locale(name).maximize();
    const { language, region, script: spoken = 'Latn' } = new Locale(`und-${name}`).maximize();
    // English is also what a code of no country comes to.
    if (language === locale || language === 'und' || (language === 'en' && script)) return [];
    if (script) {
      const sample = script === spoken || spoken === 'Latn' ? '' : sampleOf(folder, locale);
      if (!isWrittenIn(spoken, sample) || isWrittenIn(script, sample)) return [];
    }
    return [{ name, locale, meant: `${language}-${region}` }];
  });
}
