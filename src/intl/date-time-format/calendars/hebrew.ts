import { type CalendarDate, modulo, setDate } from './calendar.js';

const EPOCH = -2092590;
const MEAN_YEAR = 35975351 / 98496;
/** Indexes of month names. Adar I is only in leap years, whose Adar is then called Adar II. */
const HESHVAN = 1;
const KISLEV = 2;
const ADAR_I = 5;
const ADAR = 6;
const ADAR_II = 13;

/** Days to the year's mean new moon, put off by one if that is a Sunday, Wednesday or Friday. */
function elapsedDays(year: number): number {
  const months = Math.floor((235 * year - 234) / 19);
  const days = 29 * months + Math.floor((12084 + 13753 * months) / 25920);
  return modulo(3 * (days + 1), 7) < 3 ? days + 1 : days;
}

/** The new year is put off further where a year would have 356 or 382 days. */
function newYear(year: number): number {
  const days = elapsedDays(year);
  if (elapsedDays(year + 1) - days === 356) return EPOCH + days + 2;
  return EPOCH + days + (days - elapsedDays(year - 1) === 382 ? 1 : 0);
}

function monthLength(name: number, yearLength: number): number {
  if (name === HESHVAN) return yearLength % 10 === 5 ? 30 : 29;
  if (name === KISLEV) return yearLength % 10 === 3 ? 29 : 30;
  return 30 - ((name < ADAR_I ? name : name + 1) % 2);
}

export function hebrew(epochDay: number, date: CalendarDate): void {
  let year = Math.floor((epochDay - EPOCH) / MEAN_YEAR) + 1;
  let start = newYear(year);
  let end = newYear(year + 1);
  if (epochDay < start) {
    end = start;
    start = newYear(--year);
  } else if (epochDay >= end) {
    start = end;
    end = newYear(++year + 1);
  }
  const isLeapYear = end - start > 355;
  let days = epochDay - start;
  let month = 1;
  let name = 0;
  for (let length = 30; days >= length; length = monthLength(name, end - start)) {
    days -= length;
    month++;
    if (++name === ADAR_I && !isLeapYear) name++;
  }
  setDate(date, 0, year, month, days + 1);
  date.monthName = name === ADAR && isLeapYear ? ADAR_II : name;
}
