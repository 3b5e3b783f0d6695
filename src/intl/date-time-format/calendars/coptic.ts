import { type CalendarDate, setDate } from './calendar.js';

const COPTIC_EPOCH = -615558;
const AMETE_MIHRET_EPOCH = -716367;
const AMETE_ALEM_YEARS = 5500;

/** Twelve months of 30 days and a thirteenth of five, or of six every fourth year. */
function alexandrian(days: number, date: CalendarDate): void {
  const year = Math.floor((4 * days + 1463) / 1461);
  const dayOfYear = days - 365 * (year - 1) - Math.floor(year / 4);
  setDate(date, 0, year, Math.floor(dayOfYear / 30) + 1, (dayOfYear % 30) + 1);
}

export function coptic(epochDay: number, date: CalendarDate): void {
  alexandrian(epochDay - COPTIC_EPOCH, date);
}

export function ethioaa(epochDay: number, date: CalendarDate): void {
  alexandrian(epochDay - AMETE_MIHRET_EPOCH, date);
  date.year += AMETE_ALEM_YEARS;
}

export function ethiopic(epochDay: number, date: CalendarDate): void {
  alexandrian(epochDay - AMETE_MIHRET_EPOCH, date);
  if (date.year > 0) date.era = 1;
  else date.year += AMETE_ALEM_YEARS;
}
