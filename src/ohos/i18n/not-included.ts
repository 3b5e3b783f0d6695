import { notIncluded } from '../errors.js';
import { cityItems, type TimeZoneCityItem } from './time-zone.js';

// What needs data or a user interface that this package does not have. Code that names these loads and type-checks,
// and using one throws.

export interface PhoneNumberFormatOptions {
  type?: string;
}

export class PhoneNumberFormat {
  declare isValidNumber: (phoneNumber: string) => boolean;
  declare format: (phoneNumber: string) => string;
  declare getLocationName: (phoneNumber: string, locale: string) => string;

  constructor(_country: string, _options?: PhoneNumberFormatOptions) {
    throw notIncluded('i18n.PhoneNumberFormat');
  }
}

export class Transliterator {
  declare transform: (text: string) => string;

  static getAvailableIDs(): string[] {
    throw notIncluded('i18n.Transliterator');
  }

  static getInstance(_id: string): Transliterator {
    throw notIncluded('i18n.Transliterator');
  }
}

export interface BreakIterator {
  current(): number;
  first(): number;
  last(): number;
  next(index?: number): number;
  previous(): number;
  setLineBreakText(text: string): void;
  following(offset: number): number;
  getLineBreakText(): string;
  isBoundary(offset: number): boolean;
}

export function getLineInstance(_locale: string): BreakIterator {
  throw notIncluded('i18n.BreakIterator');
}

export interface HolidayLocalName {
  language: string;
  name: string;
}

export interface HolidayInfoItem {
  baseName: string;
  year: number;
  month: number;
  day: number;
  localNames?: Array<HolidayLocalName>;
}

export class HolidayManager {
  declare isHoliday: (date?: Date) => boolean;
  declare getHolidayInfoItemArray: (year?: number) => Array<HolidayInfoItem>;

  constructor(_icsPath: string) {
    throw notIncluded('i18n.HolidayManager');
  }
}

export interface EntityInfoItem {
  begin: number;
  end: number;
  type: string;
}

export class EntityRecognizer {
  declare findEntityInfo: (text: string) => Array<EntityInfoItem>;

  constructor(_locale?: string) {
    throw notIncluded('i18n.EntityRecognizer');
  }
}

export class SystemLocaleManager {
  getLanguageInfoArray(_languages: Array<string>, _options?: object): never {
    throw notIncluded('i18n.SystemLocaleManager.getLanguageInfoArray');
  }

  getRegionInfoArray(_regions: Array<string>, _options?: object): never {
    throw notIncluded('i18n.SystemLocaleManager.getRegionInfoArray');
  }

  static getTimeZoneCityItemArray(): Array<TimeZoneCityItem> {
    return cityItems();
  }
}

export function getChineseCalendar(_locale?: object): never {
  throw notIncluded('i18n.getChineseCalendar');
}

function missingClass(name: string): new (...parameters: (object | undefined)[]) => never {
  return class {
    constructor() {
      throw notIncluded(`i18n.${name}`);
    }
  } as new () => never;
}

export const AdvancedMeasureFormat = /* @__PURE__ */ missingClass('AdvancedMeasureFormat');
export const ISO8601DateTimeFormat = /* @__PURE__ */ missingClass('ISO8601DateTimeFormat');
export const StyledDateTimeFormat = /* @__PURE__ */ missingClass('StyledDateTimeFormat');
export const StyledNumberFormat = /* @__PURE__ */ missingClass('StyledNumberFormat');
export const SymbolDateTimeFormat = /* @__PURE__ */ missingClass('SymbolDateTimeFormat');
export const SymbolNumberFormat = /* @__PURE__ */ missingClass('SymbolNumberFormat');

/** The lists and choices of the Settings app, which `System` inherits. */
// biome-ignore lint/complexity/noStaticOnlyClass: the platform declares it as a class
export class MissingSystemSettings {
  static getSystemCollations(): Map<string, string> {
    throw notIncluded('i18n.System.getSystemCollations');
  }

  static getUsingCollation(): string {
    throw notIncluded('i18n.System.getUsingCollation');
  }

  static setSystemCollation(_identifier: string): void {
    throw notIncluded('i18n.System.setSystemCollation');
  }

  static getSystemMeasurements(): Map<string, string> {
    throw notIncluded('i18n.System.getSystemMeasurements');
  }

  static getUsingMeasurement(): string {
    throw notIncluded('i18n.System.getUsingMeasurement');
  }

  static setSystemMeasurement(_identifier: string): void {
    throw notIncluded('i18n.System.setSystemMeasurement');
  }

  static getSystemNumberingSystems(): Map<string, string> {
    throw notIncluded('i18n.System.getSystemNumberingSystems');
  }

  static getUsingNumberingSystem(): string {
    throw notIncluded('i18n.System.getUsingNumberingSystem');
  }

  static setSystemNumberingSystem(_identifier: string): void {
    throw notIncluded('i18n.System.setSystemNumberingSystem');
  }

  static getSystemNumberPatterns(): Map<string, string> {
    throw notIncluded('i18n.System.getSystemNumberPatterns');
  }

  static getUsingNumberPattern(): string {
    throw notIncluded('i18n.System.getUsingNumberPattern');
  }

  static setSystemNumberPattern(_identifier: string): void {
    throw notIncluded('i18n.System.setSystemNumberPattern');
  }

  static getSystemNumericalDatePatterns(): Map<string, string> {
    throw notIncluded('i18n.System.getSystemNumericalDatePatterns');
  }

  static getUsingNumericalDatePattern(): string {
    throw notIncluded('i18n.System.getUsingNumericalDatePattern');
  }

  static setSystemNumericalDatePattern(_identifier: string): void {
    throw notIncluded('i18n.System.setSystemNumericalDatePattern');
  }
}
