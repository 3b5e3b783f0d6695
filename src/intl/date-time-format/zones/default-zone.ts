import { currentPeriod } from '../../../locale-data/clock.js';
import { hostDefault, hostTimeZone } from '../../../locale-data/host.js';
import { noteChangedDefault } from '../../../locale-data/registry.js';
import { settings } from '../../../locale-data/settings.js';
import { MS_PER_DAY } from '../calendars/calendar.js';
import { hostOffsetAt, isDateNative, seasonalOffsets, today } from './host-offsets.js';
import { findTimeZone, offsetZone, primaryZone, requireTimeZone, type TimeZone } from './time-zone.js';
import { unnamedHostZone } from './unnamed-zone.js';

const HALF_YEAR = 183 * MS_PER_DAY;

let hostZone: TimeZone | undefined;
/** All that `hostZone` was made from. */
let hostState = '';
let hostName: string | undefined;
let hostOffsets = Number.NaN;
let askedIn = -1;

/** SystemTimeZoneIdentifier. */
export function defaultTimeZone(): TimeZone {
  if (settings.timeZone !== undefined) return requireTimeZone(settings.timeZone);
  // Asking the host's Intl is slow, so it waits for the next period, unless the offsets show a move at once.
  const offsets = seasonalOffsets();
  const period = currentPeriod();
  if (hostZone && offsets === hostOffsets && period === askedIn) return hostZone;
  const name = hostTimeZone();
  // A mock that gives no offsets says nothing about the place, and nothing of this is kept.
  if (Number.isNaN(offsets)) return zoneNamed(name) ?? hostZone ?? offsetZone(0);

  const now = today();
  const state = `${name} ${offsets} ${hostOffsetAt(now)} ${hostOffsetAt(now + HALF_YEAR)}`;
  if (!hostZone || state !== hostState) {
    if (hostZone) noteChangedDefault();
    const named = zoneNamed(name);
    const isNewName = name !== hostName && offsets === hostOffsets;
    hostZone = named && (isBorneOut(named, now) || isAheadOfDate(named, isNewName)) ? named : unnamedHostZone();
  }
  hostName = name;
  hostState = state;
  hostOffsets = offsets;
  askedIn = period;
  return hostZone;
}

function zoneNamed(name: string | undefined): TimeZone | undefined {
  // POSIX lets TZ start with a colon.
  const zone = name === undefined ? undefined : findTimeZone(name[0] === ':' ? name.slice(1) : name);
  return zone && primaryZone(zone);
}

/** Whether `Date` agrees in both seasons. Some hosts say UTC wherever they are, and a mock of `Date` leaves the name. */
function isBorneOut(zone: TimeZone, now: number): boolean {
  const agrees = (time: number): boolean => zone.observanceAt(time).offset === hostOffsetAt(time);
  // A host with older zone rules than ours is wrong about today, but right about where it is.
  const times = (isPlace(zone) ? [0, 1, 2, 3, 4, 5] : [0]).map((years) => now - 2 * years * HALF_YEAR);
  return times.some((time) => agrees(time) && agrees(time + HALF_YEAR));
}

/**
 * After a flight Hermes's `Intl` names the new zone, while its `Date` keeps the old offsets. A mock of `Date` disagrees
 * with the name too, but is not native, and does not change the name.
 */
function isAheadOfDate(zone: TimeZone, isNewName: boolean): boolean {
  return hostDefault('DateTimeFormat', 'timeZone') !== undefined && (isNewName || (isPlace(zone) && isDateNative()));
}

function isPlace({ identifier }: TimeZone): boolean {
  return identifier.indexOf('/') > 0 && identifier.indexOf('Etc/') < 0;
}
