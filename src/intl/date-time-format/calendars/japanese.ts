import { japaneseEraStarts } from '../../../generated/calendar-tables.js';
import { type CalendarDate, splitEras } from './calendar.js';
import { isoDate } from './gregorian.js';

/** Eras 0 and 1 are the Gregorian ones. They name the years before Japan took up that calendar, in Meiji 6. */
const MEIJI = 2;
const FIRST_SOLAR_YEAR = 1873;

export function japanese(epochDay: number, date: CalendarDate): void {
  isoDate(epochDay, date);
  if (date.year < FIRST_SOLAR_YEAR) {
    splitEras(date);
    return;
  }
  const yyyymmdd = date.year * 10000 + date.month * 100 + date.day;
  let era = japaneseEraStarts.length - 1;
  while (yyyymmdd < japaneseEraStarts[era]) era--;
  date.era = MEIJI + era;
  date.year -= Math.floor(japaneseEraStarts[era] / 10000) - 1;
}
