/** A day as one calendar names it. */
export interface CalendarDate {
  /** An index into the calendar's era names. */
  era: number;
  /** The year of the era, or of the sixty-year cycle. */
  year: number;
  /** The Gregorian year in which this year began. Only the calendars that count in cycles set it. */
  relatedYear: number;
  /** From 1. A Chinese leap month repeats the number of the month before it. */
  month: number;
  /** An index into the calendar's month names. */
  monthName: number;
  isLeapMonth: boolean;
  day: number;
}

/** Writes the date of a day, counted from 1970-01-01, into `date`. */
export type Calendar = (epochDay: number, date: CalendarDate) => void;

export const MS_PER_DAY = 86400000;

export function setDate(date: CalendarDate, era: number, year: number, month: number, day: number): void {
  date.era = era;
  date.year = year;
  date.month = month;
  date.monthName = month - 1;
  date.isLeapMonth = false;
  date.day = day;
}

/** Renames a year of 0 or less as a year of era 0, which counts backwards; later years are in era 1. */
export function splitEras(date: CalendarDate): void {
  if (date.year > 0) {
    date.era = 1;
  } else {
    date.era = 0;
    date.year = 1 - date.year;
  }
}

export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}
