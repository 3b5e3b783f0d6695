import { type CalendarDate, setDate, splitEras } from './calendar.js';

/** Friday 16 July 622 in the Julian calendar. */
const CIVIL_EPOCH = -492148;

/** Months of 30 and 29 days by turns, and eleven leap years in every 30. */
export function islamicCivil(epochDay: number, date: CalendarDate): void {
  const days = epochDay - CIVIL_EPOCH;
  const year = Math.floor((30 * days + 10646) / 10631);
  const dayOfYear = days - 354 * (year - 1) - Math.floor((3 + 11 * year) / 30);
  const month = Math.min(11, Math.floor(dayOfYear / 29.5));
  setDate(date, 0, year, month + 1, dayOfYear - Math.ceil(29.5 * month) + 1);
  splitEras(date);
}

/** The same, from an epoch one day earlier. */
export function islamicTbla(epochDay: number, date: CalendarDate): void {
  islamicCivil(epochDay + 1, date);
}
