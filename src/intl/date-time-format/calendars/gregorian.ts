import { type CalendarDate, setDate, splitEras } from './calendar.js';

const DAYS_IN_400_YEARS = 146097;
/** Counting from 1 March of this year keeps every value positive and below 2³¹, so `| 0` is a floor. */
const BASE_YEAR = -280000;
const BASE_DAY = (BASE_YEAR / 400) * DAYS_IN_400_YEARS - 719468;

/** The proleptic Gregorian date, with a year 0 and no eras. */
export function isoDate(epochDay: number, date: CalendarDate): void {
  const quarterDays = 4 * (epochDay - BASE_DAY) + 3;
  const century = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const inCentury = (quarterDays % DAYS_IN_400_YEARS) | 3;
  const sinceMarch = (inCentury % 1461) >> 2;
  const month = ((5 * sinceMarch + 461) / 153) | 0;
  const year = BASE_YEAR + 100 * century + ((inCentury / 1461) | 0);
  const day = sinceMarch - (((153 * month - 457) / 5) | 0) + 1;
  if (month > 12) setDate(date, 0, year + 1, month - 12, day);
  else setDate(date, 0, year, month, day);
}

export function epochDayOf(year: number, month: number, day: number): number {
  const years = year - BASE_YEAR - (month < 3 ? 1 : 0);
  const centuries = (years / 100) | 0;
  const sinceMarch = ((153 * (month < 3 ? month + 12 : month) - 457) / 5) | 0;
  return BASE_DAY + 365 * years + (years >> 2) - centuries + (centuries >> 2) + sinceMarch + day - 1;
}

export function gregory(epochDay: number, date: CalendarDate): void {
  isoDate(epochDay, date);
  splitEras(date);
}

export function buddhist(epochDay: number, date: CalendarDate): void {
  isoDate(epochDay, date);
  date.year += 543;
}

export function roc(epochDay: number, date: CalendarDate): void {
  isoDate(epochDay, date);
  date.year -= 1911;
  splitEras(date);
}
