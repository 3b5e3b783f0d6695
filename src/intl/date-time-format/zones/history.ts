import { zoneHistories } from '../../../generated/time-zones.js';
import { countAtMost, unpackSigned } from '../../unicode/packed-numbers.js';
import { MS_PER_DAY } from '../calendars/calendar.js';
import { type Observance, type YearlyChange, yearlyObservance } from './observance.js';

/** What a zone's clocks show at a time value. */
export type ZoneHistory = (time: number) => Observance;

let records: string[] | undefined;

/** A count of quarter hours when even, of seconds when odd. */
function milliseconds(packed: number): number {
  return packed % 2 ? (packed - 1) * 500 : packed * 450000;
}

function recordOf(index: number): string {
  records ??= zoneHistories.split('|');
  return records[index];
}

/** Whether the database has the zone as a link. Its record is then one number, and the shortest other has five. */
export function isLink(index: number): boolean {
  return recordOf(index).length < 5;
}

/**
 * Decodes a zone. Its record is the index of a zone with the same history, or else:
 * - a count of observances, then each one's offset, saving and time of day; the first is local mean time;
 * - a count of changes, each one's observance, then each one's local day, less 364 and the day of the last but one;
 * - if the clocks go on changing, the observance, earliest day and weekday of two yearly changes.
 */
export function decodeHistory(index: number): ZoneHistory {
  const numbers = unpackSigned(recordOf(index));
  if (isLink(index)) return decodeHistory(numbers[0]);

  const observances: Observance[] = [];
  let at = 1;
  for (; observances.length < numbers[0]; at += 3) {
    observances.push({
      offset: milliseconds(numbers[at]),
      saving: milliseconds(numbers[at + 1]),
      timeOfDay: milliseconds(numbers[at + 2]),
    });
  }

  const count = numbers[at++];
  const changes: number[] = [];
  const periods = [observances[0]];
  for (let i = 0, lastDay = 0, dayBefore = 0; i < count; i++) {
    const next = observances[numbers[at + i]];
    const day = dayBefore + 364 + numbers[at + count + i];
    changes.push(day * MS_PER_DAY + next.timeOfDay - periods[i].offset);
    periods.push(next);
    dayBefore = lastDay;
    lastDay = day;
  }

  const yearly: YearlyChange[] = [];
  for (at += 2 * count; at < numbers.length; at += 3) {
    yearly.push({ to: observances[numbers[at]], earliestDay: numbers[at + 1], weekday: numbers[at + 2] });
  }

  return (time) => {
    const passed = countAtMost(changes, time);
    return passed === count && yearly.length > 0 ? yearlyObservance(yearly[0], yearly[1], time) : periods[passed];
  };
}
