/** The kinds of code that have names. A `display-names` pack has two sections for each: long names, then short. */
export const NAME_TABLES = ['language', 'script', 'region', 'variant', 'calendar', 'dateTimeField'] as const;

export type NameTable = (typeof NAME_TABLES)[number];

/** The sections after those. A short or narrow name is empty where it is the same as the next wider. */
export const NameSection = {
  NarrowFields: 12,
  /** `{0} ({1})`, and `{0}, {1}` for what is inside the brackets. */
  LocalePatterns: 13,
} as const;

export const DATE_TIME_FIELDS = [
  'era',
  'year',
  'quarter',
  'month',
  'weekOfYear',
  'weekday',
  'day',
  'dayPeriod',
  'hour',
  'minute',
  'second',
  'timeZoneName',
] as const;
