export const DURATION_UNITS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
] as const;

export type DurationUnit = (typeof DURATION_UNITS)[number];

/** Places in `DURATION_UNITS`. */
export const DAYS = 3;
export const HOURS = 4;
export const MINUTES = 5;
export const SECONDS = 6;
export const MILLISECONDS = 7;
export const NANOSECONDS = 9;
