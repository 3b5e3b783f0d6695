import { dataFiles } from '#data-files';
import { localeAliases } from '../../generated/locale-aliases.js';
import { cldrLocales } from '../../generated/locale-list.js';
import { packPath } from '../../locale-data/pack.js';
import { hasWord, lookUp } from '../../locale-data/table.js';
import { lineageOf } from '../../translate/catalog/lineage.js';
import type { Service } from './needs.js';

export const PACKS: Readonly<Record<Exclude<Service, 'PlainNumberFormat'>, string>> = {
  NumberFormat: 'number-format',
  DateTimeFormat: 'date-time-format',
  RelativeTimeFormat: 'relative-time-format',
  ListFormat: 'list-format',
};

/** These have the data of every language in their code. */
const BUILT_IN = ['locale', 'plural-rules', 'segmenter'];

/** The imports that bring a locale's data for the services that its messages use, and for those that were `asked` for.
 * CLDR has none for some languages, and English is built in. */
export function dataImports(
  locale: string,
  services: readonly Service[],
  asked: readonly string[],
  withRegions: boolean,
): string[] {
  const dataLocale = lineageOf(locale)
    .map((tag) => (hasWord(cldrLocales, tag) ? tag : lookUp(localeAliases, tag)))
    .find(Boolean);
  if (!dataLocale || (dataLocale === 'en' && !withRegions)) return [];
  const language = dataLocale.split('-')[0];
  const isOfLanguage = (tag: string): boolean => tag.split('-')[0] === language;
  const tags = withRegions ? cldrLocales.split(' ').filter(isOfLanguage).filter(hasOwnSymbols) : [dataLocale];
  const pathOf = (pack: string): string =>
    `anyintl/${withRegions ? 'language/' + language : 'locale/' + dataLocale}/${pack}`;
  const used = services.flatMap((service) => {
    if (service === 'PlainNumberFormat') return tags.map((tag) => `anyintl/translate/compiled/numbers/${tag}`);
    return [pathOf(PACKS[service])];
  });
  return [...new Set([...used, ...asked.filter((name) => !BUILT_IN.includes(name)).map(pathOf)])];
}

/** Most regions write numbers as their parent does, to which a count falls back. Each import is a module for Metro. */
function hasOwnSymbols(tag: string): boolean {
  if (!tag.includes('-')) return true;
  const pack = dataFiles()?.read(packPath({ kind: 'number-symbols', isShared: true }, tag));
  return pack?.text() !== '' || pack.parent === 'und';
}
