// Exactly the members of the ArkTS `i18n` namespace.

export { Calendar, getCalendar } from './calendar.js';
export * from './deprecated.js';
export { getInstance, IndexUtil } from './index-util.js';
export { Normalizer, NormalizerMode } from './normalizer.js';
export {
  AdvancedMeasureFormat,
  type BreakIterator,
  type EntityInfoItem,
  EntityRecognizer,
  getChineseCalendar,
  getLineInstance,
  type HolidayInfoItem,
  type HolidayLocalName,
  HolidayManager,
  ISO8601DateTimeFormat,
  PhoneNumberFormat,
  type PhoneNumberFormatOptions,
  StyledDateTimeFormat,
  StyledNumberFormat,
  SymbolDateTimeFormat,
  SymbolNumberFormat,
  SystemLocaleManager,
  Transliterator,
} from './not-included.js';
export {
  getSimpleDateTimeFormatByPattern,
  getSimpleDateTimeFormatBySkeleton,
  SimpleDateTimeFormat,
} from './simple-date-time-format.js';
export { getSimpleNumberFormatBySkeleton, SimpleNumberFormat } from './simple-number-format.js';
export { System, TemperatureType, WeekDay } from './system.js';
export { getTimeZone, TimeZone, type TimeZoneCityItem, ZoneOffsetTransition, ZoneRules } from './time-zone.js';
export { type EncodingInfo, Unicode } from './unicode.js';
export { I18NUtil, isRTL, type UnitInfo } from './util.js';
