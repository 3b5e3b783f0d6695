import { cldrLocales } from '../generated/locale-list.js';
import { hasWord } from '../locale-data/table.js';
import { knowsPlurals } from '../translate/bindings/own-plurals.js';
import { normalizeTag } from '../translate/catalog/names.js';

/** The locale that a file or folder is named for. Beside tags and POSIX names: `ptBR`, `zhHant`, and Android's `pt-rBR`. */
export function localeOfName(name: string): string | undefined {
  return normalizeTag(name.replace(/^([a-z]{2})(?:[-_]r(?=[A-Z]{2}$)|(?=[A-Z][A-Za-z]$|Han[st]$|Latn$|Cyrl$))/, '$1-'));
}

/** `app`, `ui` and `faq` are well-formed tags too. Where a name may be either, only one of CLDR's languages counts. */
export function knownLocaleOf(name: string): string | undefined {
  const locale = localeOfName(name);
  return locale && knowsPlurals(locale) ? locale : undefined;
}

/** Whether CLDR has data for a language of this code. */
export const isLanguage = (code: string): boolean => /^[a-z]{2,3}$/.test(code) && hasWord(cldrLocales, code);

/** The locale at the end of a name such as `app_pt_BR` or `devise.de`. */
export function trailingLocale(name: string): string | undefined {
  const suffix = /(?:^|[._-])([a-z]{2,3}(?:[_-][A-Z][a-z]{3})?(?:[_-](?:[A-Z]{2}|\d{3}))?)$/.exec(name);
  return suffix ? localeOfName(suffix[1]) : undefined;
}

export const languageOf = (locale: string): string => locale.split('-')[0];
