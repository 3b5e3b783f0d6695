import { unpackSigned } from '../../unicode/packed-numbers.js';
import { type CalendarDate, setDate } from './calendar.js';

/** A year of lunar months. */
export interface LunarYear {
  readonly year: number;
  readonly start: number;
  /** Bit n is set if month n, from 0, has 30 days and not 29. */
  readonly longMonths: number;
  /** The position of the leap month, from 0; 0 if there is none. */
  readonly leapMonth: number;
}

export const LEAP_MONTH_SHIFT = 13;

/** Consecutive years, packed as the first year, its first day, then each year's long months and leap month. */
export function yearTable(packed: string): (epochDay: number) => LunarYear | undefined {
  const years: LunarYear[] = [];
  let end = 0;
  return (epochDay) => {
    if (years.length === 0) {
      const numbers = unpackSigned(packed);
      end = numbers[1];
      for (let i = 2; i < numbers.length; i++) {
        const leapMonth = numbers[i] >> LEAP_MONTH_SHIFT;
        years.push({ year: numbers[0] + i - 2, start: end, longMonths: numbers[i], leapMonth });
        for (let month = leapMonth ? 12 : 11; month >= 0; month--) end += 29 + ((numbers[i] >> month) & 1);
      }
    }
    if (epochDay < years[0].start || epochDay >= end) return undefined;
    const estimate = Math.floor((years.length * (epochDay - years[0].start)) / (end - years[0].start));
    let index = Math.min(estimate + 1, years.length - 1);
    while (years[index].start > epochDay) index--;
    return years[index];
  };
}

export function setLunarDate(epochDay: number, year: LunarYear, date: CalendarDate): void {
  let days = epochDay - year.start;
  let position = 0;
  while (days >= 29 + ((year.longMonths >> position) & 1)) days -= 29 + ((year.longMonths >> position++) & 1);
  const isAfterLeap = year.leapMonth > 0 && position >= year.leapMonth;
  setDate(date, 0, year.year, isAfterLeap ? position : position + 1, days + 1);
  date.isLeapMonth = isAfterLeap && position === year.leapMonth;
}
