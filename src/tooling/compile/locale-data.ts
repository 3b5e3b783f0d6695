import { localeAliases } from '../../generated/locale-aliases.js';
import { cldrLocales } from '../../generated/locale-list.js';
import { hasWord, lookUp } from '../../locale-data/table.js';
import { lineageOf } from '../../translate/catalog/lineage.js';
import type { Service } from './needs.js';

const PACKS: Readonly<Record<Exclude<Service, 'PlainNumberFormat'>, string>> = {
  NumberFormat: 'number-format',
  DateTimeFormat: 'date-time-format',
  RelativeTimeFormat: 'relative-time-format',
  ListFormat: 'list-format',
};

/** The imports that bring a locale's data for some services. CLDR has none for some languages, and English is built in. */
export function dataImports(locale: string, services: Iterable<Service>, withRegions: boolean): string[] {
  const dataLocale = lineageOf(locale)
    .map((tag) => (hasWord(cldrLocales, tag) ? tag : lookUp(localeAliases, tag)))
    .find(Boolean);
  if (!dataLocale || (dataLocale === 'en' && !withRegions)) return [];
  const language = dataLocale.split('-')[0];
  const tags = withRegions ? cldrLocales.split(' ').filter((tag) => tag.split('-')[0] === language) : [dataLocale];
  return [...services].sort().flatMap((service) => {
    if (service === 'PlainNumberFormat') return tags.map((tag) => `anyintl/translate/compiled/numbers/${tag}`);
    return [`anyintl/${withRegions ? 'language/' + language : 'locale/' + dataLocale}/${PACKS[service]}`];
  });
}
