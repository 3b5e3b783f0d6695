import { type CalendarDate, setDate } from './calendar.js';

const EPOCH = -492268;

/** Eight leap years in every 33. */
export function persian(epochDay: number, date: CalendarDate): void {
  const days = epochDay - EPOCH;
  const year = Math.floor((33 * days + 3) / 12053) + 1;
  const dayOfYear = days - 365 * (year - 1) - Math.floor((8 * year + 21) / 33);
  if (dayOfYear < 186) setDate(date, 0, year, Math.floor(dayOfYear / 31) + 1, (dayOfYear % 31) + 1);
  else setDate(date, 0, year, Math.floor((dayOfYear - 6) / 30) + 1, ((dayOfYear - 6) % 30) + 1);
}
