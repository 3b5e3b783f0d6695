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

export function isLinkName(name: string): boolean {
  return typeof zones[name] === 'string';
}

export function populationOf(name: string): number {
  return momentZone(name).population;
}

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

function isNear(transitions: readonly number[], time: number): boolean {
  return transitions.some((transition) => Math.abs(transition - time) <= MS_PER_DAY);
}

/** tzdata writes an end that is only a year, or a year and a month, as that period's last day and not its first. */
function endOfLine(localUntil: number, offset: number, transitions: readonly number[]): number {
  const date = new Date(localUntil);
  const isLastDay = localUntil % MS_PER_DAY === 0 && new Date(localUntil + MS_PER_DAY).getUTCDate() === 1;
  if (!isLastDay) return localUntil - offset;
  const starts = [Date.UTC(date.getUTCFullYear(), date.getUTCMonth())];
  if (date.getUTCMonth() === 11) starts.unshift(Date.UTC(date.getUTCFullYear(), 0));
  const isExact = transitions.some((transition) => Math.abs(transition + offset - localUntil) <= MS_PER_DAY / 8);
  return (isExact ? localUntil : (starts.find((start) => isNear(transitions, start - offset)) ?? starts[0])) - offset;
}

function standardOffsets(name: string, transitions: readonly number[]): { until: number; offset: number }[] {
  const lines = zones[name];
  if (typeof lines === 'string') return standardOffsets(lines, transitions);
  return lines.map(([minutesWest, , , localUntil]) => {
    const offset = offsetOf(Number(minutesWest));
    return {
      until: localUntil === null ? Number.POSITIVE_INFINITY : endOfLine(Number(localUntil), offset, transitions),
      offset,
    };
  });
}

/** A period also starts at each of `breaks`. */
export function readPeriods(name: string, breaks: readonly number[] = []): Period[] {
  const zone = momentZone(name);
  const transitions = zone.untils.slice(0, -1).map((until) => Math.round(until / 1000) * 1000);
  const standards = standardOffsets(name, transitions);
  // The standard offset can change while the clocks do not.
  const silentChanges = [...standards.map(({ until }) => until), ...breaks].filter(
    (time) => Number.isFinite(time) && !isNear(transitions, time),
  );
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
