import { MS_PER_DAY } from '../calendars/calendar.js';
import { epochDayOf } from '../calendars/gregorian.js';

/** A setting of a zone's clocks, in milliseconds. */
export interface Observance {
  /** From UTC, with the saving included. */
  readonly offset: number;
  /** Above zero in daylight saving time. */
  readonly saving: number;
  /** What the clocks read just before they change to this setting. */
  readonly timeOfDay: number;
}

/** A change on the first `weekday` (0 is Thursday) on or after `earliestDay` (0 is 1 March) of every year. */
export interface YearlyChange {
  readonly to: Observance;
  readonly earliestDay: number;
  readonly weekday: number;
}

const MS_PER_MEAN_YEAR = 365.2425 * MS_PER_DAY;

export function changeTime(change: YearlyChange, firstOfMarch: number, from: Observance): number {
  const earliest = firstOfMarch + change.earliestDay;
  const day = earliest + ((change.weekday + 7 - (earliest % 7)) % 7);
  return day * MS_PER_DAY + change.to.timeOfDay - from.offset;
}

export function yearlyObservance(first: YearlyChange, second: YearlyChange, time: number): Observance {
  // The mean year is only wrong within two days of New Year, where both years give the same answer.
  const firstOfMarch = epochDayOf(1970 + Math.floor(time / MS_PER_MEAN_YEAR), 3, 1);
  const isBetween =
    time >= changeTime(first, firstOfMarch, second.to) && time < changeTime(second, firstOfMarch, first.to);
  return isBetween ? first.to : second.to;
}
