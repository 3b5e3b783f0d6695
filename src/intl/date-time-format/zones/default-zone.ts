import { hostTimeZone } from '../../../locale-data/host.js';
import { settings } from '../../../locale-data/settings.js';
import { findTimeZone, requireTimeZone, type TimeZone } from './time-zone.js';
import { hostOffsetAt, unnamedHostZone } from './unnamed-zone.js';

let hostZone: TimeZone | undefined;
let hostOffsets = Number.NaN;

/** The host's name for its zone, if `Date` bears it out: some hosts say UTC wherever they are. */
function namedHostZone(now: number): TimeZone | undefined {
  const name = hostTimeZone();
  // POSIX lets TZ start with a colon.
  const zone = name === undefined ? undefined : findTimeZone(name[0] === ':' ? name.slice(1) : name);
  if (!zone || zone.observanceAt(now).offset === hostOffsetAt(now)) return zone;
  // A host with older zone rules than ours is wrong about today, but right about where it is.
  const isPlace = zone.identifier.indexOf('/') > 0 && zone.identifier.indexOf('Etc/') < 0;
  const lately = [1, 2, 3, 4].map((years) => now - years * 4e10);
  return isPlace && lately.some((time) => zone.observanceAt(time).offset === hostOffsetAt(time)) ? zone : undefined;
}

/** SystemTimeZoneIdentifier. */
export function defaultTimeZone(): TimeZone {
  if (settings.timeZone !== undefined) return requireTimeZone(settings.timeZone);
  // Asking the host's Intl is slow, so it is asked again only when the device has moved: when its offsets in one
  // January and July are no longer the same.
  const offsets = hostOffsetAt(1736e9) * 1e3 + hostOffsetAt(1752e9);
  if (!hostZone || offsets !== hostOffsets) {
    hostOffsets = offsets;
    hostZone = namedHostZone(Date.now()) ?? unnamedHostZone();
  }
  return hostZone;
}
