/** What a closed set of locales does not need, and what it needs to tell of the others. */

import { localeAliases } from '../../../generated/locale-aliases.js';
import { cldrLocales } from '../../../generated/locale-list.js';
import * as regions from '../../../generated/regions.js';
import { languageOf } from '../../../intl/abstract/subtags.js';
import { findLocale, hasPacks, lineageOf } from '../packs.js';
import type { Selection } from '../selection.js';
import { type Trim, tableModule } from './trim.js';

/** Whether the script has no pack but those that come with its services. */
export function isEnglishOnly({ locales, services }: Selection): boolean {
  return locales.every((tag) => tag === 'en') || !services.some(hasPacks);
}

export function trimLocales(selection: Selection): Trim {
  const { locales, services } = selection;
  const present = new Set(services.filter(hasPacks).flatMap((kind) => locales.flatMap((tag) => lineageOf(kind, tag))));
  const languages = new Set([...present].map(languageOf));
  const aliases = localeAliases.split('|').map((entry) => entry.split(':')[0]);
  const varieties = [...cldrLocales.split(' '), ...aliases].filter(
    (tag) => languages.has(languageOf(tag)) && !present.has(findLocale(tag) as string),
  );
  const hasVarieties = languages.size < present.size;
  return {
    modules: {
      'locale-data/extent.js': tableModule({
        takesImports: false,
        takesLocales: !isEnglishOnly(selection),
      }),
      // The notice warns of every variety that was left out, the default locale among them.
      'generated/regions.js': tableModule(Object.fromEntries(Object.keys(regions).map((name) => [name, '']))),
      // A script such as `zh-Hant` imports the matcher, though it may be its language's only locale here.
      ...(!hasVarieties && { 'intl/abstract/variety-matcher.js': '' }),
    },
    notices: { noticeLocales: [` ${varieties.join(' ')} `] },
  };
}
