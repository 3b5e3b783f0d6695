import { regionLanguages } from '../../generated/platform-i18n.js';
import { defaultLocale } from '../../intl/abstract/default-locale.js';
import { type LanguageId, parseLanguageTag, printLanguageId } from '../../intl/abstract/language-tag.js';
import { createDateTimeFormat } from '../../intl/date-time-format/options.js';
import { hasLetter } from '../../intl/date-time-format/pattern.js';
import { maximize, minimize } from '../../intl/locale/likely.js';
import { Locale } from '../../intl/locale/locale.js';
import { WEEKDAYS, weekInfoOf } from '../../intl/locale/region-preferences.js';
import { hasWord, lookUp } from '../../locale-data/table.js';
import { choose24HourClock, chosenHour12 } from '../clock.js';
import {
  app,
  preferredLanguages,
  SYSTEM_LANGUAGES,
  setLanguageOfLocale,
  setLocale,
  setPreferredLanguages,
  systemLocale,
  systemTag,
} from '../device.js';
import { invalidParameter, requireGiven, requireType, wrongType } from '../errors.js';
import { Locale as PlatformLocale } from '../locale.js';
import { bestMatch } from '../locale-match.js';
import { languageName, regionIn, regionName } from './display-names.js';
import { MissingSystemSettings } from './not-included.js';
import { isCountryCode, type LocaleObject, requireKnownTag, requireTag, startsWithLanguage, tryParse } from './tags.js';

export enum WeekDay {
  MON = 1,
  TUE = 2,
  WED = 3,
  THU = 4,
  FRI = 5,
  SAT = 6,
  SUN = 7,
}

export enum TemperatureType {
  CELSIUS = 1,
  FAHRENHEIT = 2,
  KELVIN = 3,
}

/** By `TemperatureType`, less one. The keyword `mu` has the first eight letters. */
const TEMPERATURE_UNITS = ['celsius', 'fahrenheit', 'kelvin'];
const FAHRENHEIT_REGIONS = ' BS BZ KY PW US ';

/** Urdu's are the Latin ones on the platform too. */
const LOCAL_DIGITS = '|ar:arab|as:beng|bn:beng|fa:arabext|mr:deva|my:mymr|ne:deva|ur:latn|';

/** The system's language has its script in these cases, though the language alone would imply it. */
const SIMPLIFIED_SPELLINGS =
  '|zh:zh-Hans|zh-HK:zh-Hant-HK|zh-TW:zh-Hant|az:az-Latn|bs:bs-Latn|jv:jv-Latn|uz:uz-Latn|mn:mn-Cyrl|';
const REGIONAL_VARIETIES = ['en-Latn-US', 'en-Latn-GB', 'zh-Hant-HK', 'zh-Hant-TW'];

/** TypeScript's own `Intl.Locale`, in a project whose library has it. */
type StandardLocale = typeof globalThis extends { Intl: { Locale: new (tag: string) => infer Own } }
  ? Own
  : LocaleObject;

export class System extends MissingSystemSettings {
  static getDisplayCountry(country: string, locale: string, sentenceCase?: boolean): string {
    requireGiven('country or locale', locale);
    requireType('country', country, 'string');
    requireType('locale', locale, 'string');
    if (!regionIn(country)) throw invalidParameter('country', 'a valid region');
    if (!startsWithLanguage(locale)) throw invalidParameter('locale', 'a valid locale');
    return regionName(country, locale, sentenceCase);
  }

  static getDisplayLanguage(language: string, locale: string, sentenceCase?: boolean): string {
    requireGiven('language or locale', locale);
    requireType('language', language, 'string');
    requireType('locale', locale, 'string');
    if (!startsWithLanguage(locale)) throw invalidParameter('locale', 'a valid locale');
    return languageName(language, locale, sentenceCase);
  }

  /** OpenHarmony's, and any other that the imitated phone has been given. */
  static getSystemLanguages(): Array<string> {
    return SYSTEM_LANGUAGES.concat(preferredLanguages().filter((tag) => !bestMatch(tag, SYSTEM_LANGUAGES)));
  }

  static getSystemCountries(language: string): Array<string> {
    requireType('language', language, 'string');
    return regionLanguages
      .split('|')
      .filter(Boolean)
      .map((row) => row.slice(0, 2));
  }

  static isSuggested(language: string, region?: string): boolean {
    requireType('language', language, 'string');
    const id = tryParse(language);
    const country = region ?? System.getSystemRegion();
    if (!id || typeof country !== 'string' || !isCountryCode(country)) return false;
    const spoken = lookUp(regionLanguages, country)?.split(',') ?? [];
    const isVariety = (tag: string): boolean => varietyOf(parseLanguageTag(tag)) === varietyOf(id);
    return spoken.some((tag) => isVariety(`${tag}-${country}`)) && System.getSystemLanguages().some(isVariety);
  }

  static getSystemLanguage(): string {
    return preferredLanguages()[0];
  }

  static setSystemLanguage(language: string): void {
    requireTag('language', language);
    const others = preferredLanguages().filter((tag) => tag !== language);
    setLanguageOfLocale(language);
    setPreferredLanguages([language, ...others]);
  }

  static getSystemRegion(): string {
    return maximize(systemTag()).region;
  }

  static setSystemRegion(region: string): void {
    requireType('region', region, 'string');
    if (!isCountryCode(region)) throw invalidParameter('region', 'a valid region');
    const tag = systemTag();
    tag.extensions.delete('x');
    setLocale({ ...tag, region });
  }

  static getSystemLocale(): string {
    return systemLocale();
  }

  static getSystemLocaleInstance(): StandardLocale {
    return new Locale(defaultLocale()) as LocaleObject as StandardLocale;
  }

  static setSystemLocale(locale: string): void {
    setLocale(requireTag('locale', locale));
  }

  static is24HourClock(): boolean {
    if (chosenHour12 !== undefined) return !chosenHour12;
    return hasLetter(createDateTimeFormat(defaultLocale(), { timeStyle: 'long' }, 'any', 'date').plan.pattern, 'H');
  }

  static set24HourClock(option: boolean): void {
    requireType('option', option, 'boolean');
    choose24HourClock(option);
  }

  static addPreferredLanguage(language: string, index?: number): void {
    requireTag('language', language);
    const languages = preferredLanguages().filter((tag) => tag !== language);
    languages.splice(typeof index === 'number' ? Math.max(index | 0, 0) : languages.length, 0, language);
    setPreferredLanguages(languages);
  }

  /** The last language is never removed. */
  static removePreferredLanguage(index: number): void {
    requireType('index', index, 'number');
    const languages = preferredLanguages();
    if (languages[index | 0] === undefined) throw invalidParameter('index', 'within the valid range');
    if (languages.length > 1) setPreferredLanguages(languages.filter((_, at) => at !== (index | 0)));
  }

  static getPreferredLanguageList(): Array<string> {
    return preferredLanguages();
  }

  static getFirstPreferredLanguage(): string {
    return preferredLanguages()[0];
  }

  static setAppPreferredLanguage(language: string): void {
    if (language !== 'default') requireKnownTag('language', language ?? null);
    app.language = language === 'default' ? undefined : language;
  }

  static getAppPreferredLanguage(): string {
    return app.language ?? systemLocale();
  }

  static setUsingLocalDigit(flag: boolean): void {
    requireType('flag', flag, 'boolean');
    const digits = lookUp(LOCAL_DIGITS, systemTag().language);
    if (digits) setKeyword('nu', flag ? digits : undefined);
  }

  static getUsingLocalDigit(): boolean {
    const { language, keywords } = systemTag();
    return keywords.has('nu') && keywords.get('nu') === lookUp(LOCAL_DIGITS, language);
  }

  static getSimplifiedLanguage(language?: string): string {
    if (language !== undefined && language !== null) {
      requireType('language', language, 'string');
      if (!startsWithLanguage(language)) throw invalidParameter('language', 'a valid language');
      return new PlatformLocale(language).minimize().toString();
    }
    const own = parseLanguageTag(System.getSystemLanguage());
    const region = (own.language !== 'en' && own.region) || System.getSystemRegion();
    const variety = bestMatch(printLanguageId({ ...own, script: maximize(own).script, region }), REGIONAL_VARIETIES);
    const shortest = printLanguageId(minimize(variety ? parseLanguageTag(variety) : own));
    return lookUp(SIMPLIFIED_SPELLINGS, shortest) ?? shortest;
  }

  static setTemperatureType(type: TemperatureType): void {
    setKeyword('mu', System.getTemperatureName(type).slice(0, 8));
  }

  static getTemperatureType(): TemperatureType {
    const keyword = systemTag().keywords.get('mu');
    const stated = TEMPERATURE_UNITS.findIndex((unit) => unit.slice(0, 8) === keyword) + 1;
    const usesFahrenheit = hasWord(FAHRENHEIT_REGIONS, System.getSystemRegion());
    return stated || (usesFahrenheit ? TemperatureType.FAHRENHEIT : TemperatureType.CELSIUS);
  }

  static getTemperatureName(type: TemperatureType): string {
    return nameOfMember(type, 'TemperatureType', TEMPERATURE_UNITS);
  }

  static setFirstDayOfWeek(type: WeekDay): void {
    setKeyword('fw', nameOfMember(type, 'WeekDay', WEEKDAYS.slice(1)));
  }

  static getFirstDayOfWeek(): WeekDay {
    return weekInfoOf(systemTag()).firstDay;
  }
}

/** The language and script, with a region where the system lists that variety as a language of its own. */
function varietyOf(id: LanguageId): string {
  const { language, script, region } = maximize(id);
  const isOwn = (language === 'en' && region === 'US') || (language === 'pt' && region === 'PT');
  return `${language}-${script}${isOwn ? '-' + region : ''}`;
}

/** For an enumeration that counts from 1. */
function nameOfMember(member: number, enumeration: string, names: readonly string[]): string {
  requireGiven('type', member);
  if (typeof member !== 'number') throw wrongType('type', enumeration);
  const name = names[(member | 0) - 1];
  if (name === undefined) throw invalidParameter('type', enumeration);
  return name;
}

function setKeyword(key: string, value: string | undefined): void {
  const tag = systemTag();
  if (value === undefined) tag.keywords.delete(key);
  else tag.keywords.set(key, value);
  setLocale(tag);
}
