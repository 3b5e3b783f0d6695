/** Where things are in a locale's pack. An entry that is a list joins its items with `LIST_SEPARATOR`. */

export const LIST_SEPARATOR = '@';

export const COMMON_SECTION = 0;
/** By metazone index: long generic, standard and daylight names, then the short ones. */
export const METAZONE_SECTION = 1;
/** By zone index: the six names of its own, for the few zones that have any. */
export const ZONE_NAME_SECTION = 2;
/** By zone index: its place ('' for the city in its name), then its city and its country where they are needed too. */
export const ZONE_PLACE_SECTION = 3;
export const FIRST_CALENDAR_SECTION = 4;

/** The calendar sections, each with the one that fills its empty entries. */
export const CALENDAR_BASES: Readonly<Record<string, string>> = {
  gregory: '',
  generic: 'gregory',
  buddhist: 'generic',
  chinese: 'gregory',
  coptic: 'generic',
  dangi: 'chinese',
  ethioaa: 'ethiopic',
  ethiopic: 'generic',
  hebrew: 'generic',
  indian: 'generic',
  islamic: 'generic',
  iso8601: 'gregory',
  japanese: 'generic',
  persian: 'generic',
  roc: 'generic',
};

/** The sections are in alphabetical order. That of an object's keys is up to an ES5 engine. */
export function calendarSection(name: string): number {
  return FIRST_CALENDAR_SECTION + Object.keys(CALENDAR_BASES).filter((other) => other < name).length;
}

// Entries of the common section. Names come in three widths: abbreviated, wide and narrow.
export const DEFAULT_CALENDAR = 0;
export const HOUR_CYCLE = 1;
export const HOUR_CYCLE_12 = 2;
export const REGION = 3;
/** For each hour, a digit: its period's position among `DAY_PERIODS`. */
export const DAY_PERIOD_RULES = 4;
/** The names of the skeleton fields, for patterns that have to label one. */
export const FIELD_NAMES = 5;
/** Joins a date to a range of times. */
export const RANGE_GLUE = 6;
export const GMT_FORMAT = 7;
export const OFFSET_FORMATS = 8;
export const PLACE_FORMAT = 9;
export const METAZONE_PLACE_FORMAT = 10;
/** AM, PM, noon, then the flexible periods. Three entries. */
export const DAY_PERIODS = 11;
/** From Sunday. Three entries for use in a date, three that stand alone. */
export const WEEKDAYS = 14;

// Entries of a calendar section.
/** Three entries for use in a date, three that stand alone. */
export const MONTHS = 0;
/** Three entries. */
export const ERAS = 6;
/** What a leap month's name becomes, for each entry of `MONTHS` and then for a number. */
export const LEAP_MONTH_FORMATS = 9;
export const YEAR_NAMES = 10;
/** By value: the numerals that some styles use in place of digits, such as Hebrew letters. */
export const NUMERALS = 11;
/** Four entries, from full to short: the pattern, then the letters of the fields that use `NUMERALS`. */
export const DATE_STYLES = 12;
export const TIME_STYLES = 16;
/** Four entries that join a date to a time. */
export const GLUES = 20;
/** By skeleton field: how to add it to a pattern that lacks it. */
export const APPEND_FORMATS = 24;
export const INTERVAL_FALLBACK = 25;
/** Packed positions in the list of skeletons, in the order that breaks ties. `~n` is the style at `DATE_STYLES + n`. */
export const FORMAT_ORDER = 26;
export const INTERVAL_ORDER = 27;
/** An entry for each format skeleton, then one for each interval skeleton: a list by `INTERVAL_FIELDS`. */
export const FORMATS = 28;

/** The greatest differences that an interval can have a pattern for. */
export const INTERVAL_FIELDS = 'GyMdahm';
