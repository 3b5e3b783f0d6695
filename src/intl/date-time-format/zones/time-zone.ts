import { Cache } from '../../../locale-data/cache.js';
import { decodeHistory, type ZoneHistory } from './history.js';
import { offsetIdentifier, parseOffset, unknownZone } from './identifier.js';
import { findZoneName, primaryZoneNames } from './names.js';

export interface TimeZone {
  /** What `resolvedOptions` reports. */
  readonly identifier: string;
  /** Its position in the zone tables; -1 for an offset. */
  readonly index: number;
  readonly observanceAt: ZoneHistory;
  /** For a zone that only knows its offsets, the one whose names it borrows while their offsets agree. */
  readonly namesake?: TimeZone;
}

/** One for each index at most. */
const histories = /* @__PURE__ */ new Map<number, ZoneHistory>();
const zones = /* @__PURE__ */ new Cache<string, TimeZone>(640);

export function historyOf(index: number): ZoneHistory {
  const history = histories.get(index) ?? decodeHistory(index);
  histories.set(index, history);
  return history;
}

export function offsetZone(minutes: number): TimeZone {
  const observance = { offset: minutes * 60000, saving: 0, timeOfDay: 0 };
  return { identifier: offsetIdentifier(minutes), index: -1, observanceAt: () => observance };
}

function namedZone(name: string): TimeZone | undefined {
  const found = findZoneName(name);
  return found && { identifier: found.identifier, index: found.index, observanceAt: historyOf(found.index) };
}

export function findTimeZone(name: string): TimeZone | undefined {
  const known = zones.get(name);
  if (known) return known;
  const minutes = parseOffset(name);
  const zone = minutes === undefined ? namedZone(name) : offsetZone(minutes);
  return zone && zones.set(name, zone);
}

export function requireTimeZone(name: string): TimeZone {
  const zone = findTimeZone(name);
  if (zone) return zone;
  throw unknownZone(name);
}

/** The zone that a link stands for. Any other zone is its own. */
export function primaryZone(zone: TimeZone): TimeZone {
  return zone.index < 0 ? zone : requireTimeZone(primaryZoneNames()[zone.index]);
}
