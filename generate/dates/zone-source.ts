/**
 * Joins two packagings of the time zone database. moment-timezone has exact transitions up to 2499, but does not say
 * what is daylight saving time; tzdata has the standard offsets, but only roughly when they changed.
 */
import moment from 'moment-timezone';
import { MS_PER_DAY } from '../../src/intl/date-time-format/calendars/calendar.js';
import { readJson } from '../cldr.js';

/** Times and offsets are in milliseconds. A period lasts until the next one starts. */
export interface Period {
  readonly start: number;
  readonly offset: number;
  readonly saving: number;
}

type ZoneLine = [minutesWest: string, rules: string, format: string, localUntil: string | null];

const { zones } = readJson<{ zones: Record<string, string | ZoneLine[]> }>('tzdata/timezone-data.json');

export const ianaNames: readonly string[] = moment.tz.names();

function momentZone(name: string): moment.MomentZone {
  const zone = moment.tz.zone(name);
  if (!zone) throw new Error(`moment-timezone has no zone ${name}`);
  return zone;
}

export function hasSameHistory(a: string, b: string): boolean {
  const [first, second] = [momentZone(a), momentZone(b)];
  return `${first.untils} ${first.offsets}` === `${second.untils} ${second.offsets}`;
}

function offsetOf(minutesWest: number): number {
  return Math.round(-minutesWest * 60) * 1000 + 0;
}

function standardOffsets(name: string): { until: number; offset: number }[] {
  const lines = zones[name];
  if (typeof lines === 'string') return standardOffsets(lines);
  return lines.map(([minutesWest, , , localUntil]) => {
    const offset = offsetOf(Number(minutesWest));
    return { until: localUntil === null ? Number.POSITIVE_INFINITY : Number(localUntil) - offset, offset };
  });
}

export function readPeriods(name: string): Period[] {
  const zone = momentZone(name);
  const standards = standardOffsets(name);
  const transitions = zone.untils.slice(0, -1).map((until) => Math.round(until / 1000) * 1000);
  // The standard offset can change while the clocks do not.
  const silentChanges = standards
    .slice(0, -1)
    .map(({ until }) => until)
    .filter((until) => transitions.every((time) => Math.abs(time - until) > MS_PER_DAY));
  const starts = [Number.NEGATIVE_INFINITY, ...[...transitions, ...silentChanges].sort((a, b) => a - b)];
  return starts.map((start) => {
    const offset = offsetOf(zone.utcOffset(start + 1000));
    const standard = standards.find(({ until }) => until > start + MS_PER_DAY)?.offset ?? offset;
    return { start, offset, saving: Math.max(0, offset - standard) };
  });
}

export function periodAt(periods: readonly Period[], time: number): Period {
  return periods.findLast(({ start }) => start <= time) ?? periods[0];
}
