import { attempt } from '../../locale-data/attempt.js';
import { requireType } from '../errors.js';
import { languageName, regionName } from './display-names.js';
import { System } from './system.js';
import { startsWithLanguage } from './tags.js';
import { Unicode } from './unicode.js';
import { I18NUtil, type UnitInfo } from './util.js';

// What `System`, `Unicode` and `I18NUtil` replaced in API version 9. For a bad value these give '' or false.

export function getDisplayCountry(country: string, locale: string, sentenceCase?: boolean): string {
  return canName('country', country, locale) ? regionName(country, locale, sentenceCase) : '';
}

export function getDisplayLanguage(language: string, locale: string, sentenceCase?: boolean): string {
  return canName('language', language, locale) ? languageName(language, locale, sentenceCase) : '';
}

function canName(name: string, code: string, locale: string): boolean {
  if (locale === undefined) return false;
  requireType(name, code, 'string');
  requireType('locale', locale, 'string');
  return startsWithLanguage(locale);
}

export function getSystemLanguage(): string {
  return System.getSystemLanguage();
}

export function getSystemRegion(): string {
  return System.getSystemRegion();
}

export function getSystemLocale(): string {
  return System.getSystemLocale();
}

export function is24HourClock(): boolean {
  return System.is24HourClock();
}

export function getPreferredLanguageList(): Array<string> {
  return System.getPreferredLanguageList();
}

export function getFirstPreferredLanguage(): string {
  return System.getFirstPreferredLanguage();
}

export function set24HourClock(option: boolean): boolean {
  if (typeof option === 'boolean') System.set24HourClock(option);
  return typeof option === 'boolean';
}

export function addPreferredLanguage(language: string, index?: number): boolean {
  return changesLanguages(() => System.addPreferredLanguage(language, index));
}

/** An index beyond the list stands for its nearer end. */
export function removePreferredLanguage(index: number): boolean {
  const last = getPreferredLanguageList().length - 1;
  return (
    typeof index === 'number' &&
    changesLanguages(() => System.removePreferredLanguage(Math.min(Math.max(index, 0), last)))
  );
}

function changesLanguages(change: () => void): boolean {
  const before = getPreferredLanguageList().join();
  attempt(change);
  return getPreferredLanguageList().join() !== before;
}

export class Util {
  unitConvert(fromUnit: UnitInfo, toUnit: UnitInfo, value: number, locale: string, style?: string): string {
    return I18NUtil.unitConvert(fromUnit, toUnit, value, locale, style);
  }
}

export class Character {
  isDigit(ch: string): boolean {
    return Unicode.isDigit(ch);
  }

  isSpaceChar(ch: string): boolean {
    return Unicode.isSpaceChar(ch);
  }

  isWhitespace(ch: string): boolean {
    return Unicode.isWhitespace(ch);
  }

  isRTL(ch: string): boolean {
    return Unicode.isRTL(ch);
  }

  isIdeograph(ch: string): boolean {
    return Unicode.isIdeograph(ch);
  }

  isLetter(ch: string): boolean {
    return Unicode.isLetter(ch);
  }

  isLowerCase(ch: string): boolean {
    return Unicode.isLowerCase(ch);
  }

  isUpperCase(ch: string): boolean {
    return Unicode.isUpperCase(ch);
  }

  getType(ch: string): string {
    return Unicode.getType(ch);
  }
}
