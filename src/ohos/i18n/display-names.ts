import { printLanguageId } from '../../intl/abstract/language-tag.js';
import { DisplayNames } from '../../intl/display-names/display-names.js';
import { maximize } from '../../intl/locale/likely.js';
import { hasWord, lookUp } from '../../locale-data/table.js';
import { hasLanguage, wellFormedTags } from '../tags.js';
import { isCountryCode, tryParse } from './tags.js';

/** A tag that starts with one of these is named as the second of its pair, or as that start. */
const NAMED_AS =
  'zh-Hant-HK zh-Hant zh-Hans es-Latn-419:es-419 es-Latn-US:es-419 en-Latn-US:en pt-Latn-BR:pt-BR en-Qaag my-Qaag ' +
  'az-Latn bs-Latn jv-Latn sr-Latn uz-Latn pa-Guru mai-Deva';

/** The languages whose varieties go by names of their own, such as Dari, and those varieties. */
const DIALECT_LANGUAGES = ' fa ro zh ';
const DIALECTS = ' zh-Hans zh-Hant zh-Hant-HK fa-AF ro-MD ';

/** In these, any other variety of those languages has just the language's name. */
const SYSTEM_LOCALES = ' en-Latn-US zh-Hans-CN zh-Hant-TW zh-Hant-HK bo-Tibt-CN ug-Arab-CN ';

const PSEUDO_LOCALES = '|en-XA:[Pseudo locale]|ar-XB:[Bidirection test locale]|';

export function namesIn(locale: string, type: 'language' | 'region' | 'calendar', isDialect = false): DisplayNames {
  const known = wellFormedTags(locale).filter(hasLanguage);
  return new DisplayNames(known, { type, languageDisplay: isDialect ? 'dialect' : 'standard' });
}

function withCapital(name: string): string {
  const capital = name.charAt(0).toUpperCase();
  return capital.length === 1 ? capital + name.slice(1) : name;
}

/** Empty for a malformed tag. */
export function languageName(language: string, locale: string, sentenceCase: boolean | undefined): string {
  const pair = NAMED_AS.split(' ').find((entry) => language.startsWith(entry.split(':')[0]));
  const id = tryParse(pair?.split(':').pop() ?? language);
  const reader = tryParse(locale);
  if (!id || !reader) return '';
  const hasDialects = hasWord(DIALECT_LANGUAGES, id.language);
  let code = printLanguageId(id);
  if (hasDialects && hasWord(SYSTEM_LOCALES, printLanguageId(maximize(reader)))) {
    const varieties = [code, `${id.language}-${id.script}`, `${id.language}-${id.region}`];
    code = varieties.find((variety) => hasWord(DIALECTS, variety)) ?? id.language;
  }
  const name = lookUp(PSEUDO_LOCALES, code) ?? namesIn(locale, 'language', hasDialects).of(code) ?? '';
  return sentenceCase === false ? name : withCapital(name);
}

/** The region that a code or a tag states, or the empty string. */
export function regionIn(country: string): string {
  return isCountryCode(country) ? country : (tryParse(country)?.region ?? '');
}

export function regionName(country: string, locale: string, sentenceCase: boolean | undefined): string {
  const region = regionIn(country);
  const name = (region && tryParse(locale) && namesIn(locale, 'region').of(region)) || '';
  // Here the platform has capitals only for ASCII.
  return sentenceCase === false || name.charCodeAt(0) > 0x7f ? name : withCapital(name);
}
