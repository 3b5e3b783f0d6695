import { type CalendarDate, setDate } from './calendar.js';
import { epochDayOf, isoDate } from './gregorian.js';

const SAKA_OFFSET = 78;

/** The year starts 80 days after 1 January. Only the first month varies, so the second always starts on 21 April. */
export function indian(epochDay: number, date: CalendarDate): void {
  isoDate(epochDay - 80, date);
  const year = date.year - SAKA_OFFSET;
  const days = epochDay - epochDayOf(date.year, 4, 21);
  if (days < 0) setDate(date, 0, year, 1, epochDay - epochDayOf(date.year, 1, 80));
  else if (days < 155) setDate(date, 0, year, Math.floor(days / 31) + 2, (days % 31) + 1);
  else setDate(date, 0, year, Math.floor((days - 155) / 30) + 7, ((days - 155) % 30) + 1);
}
