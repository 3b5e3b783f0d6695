/** Which texts name a zone. It needs no zone's history, so `configure` comes without those. */
import { invalidValue } from '../../abstract/errors.js';
import { findZoneName, primaryZoneNames } from './names.js';

/** The minutes of ±HH, ±HHMM or ±HH:MM. */
export function parseOffset(name: string): number | undefined {
  if (name[0] !== '+' && name[0] !== '-') return undefined;
  const hasColon = name.length === 6 && name[3] === ':';
  const hhmm = name.slice(1, 3) + (name.length === 3 ? '00' : name.slice(hasColon ? 4 : 3));
  if (hhmm.length !== 4 || hhmm.split('').some((digit) => digit < '0' || digit > '9')) return undefined;
  const hours = Number(hhmm.slice(0, 2));
  const minutes = Number(hhmm.slice(2));
  if (hours > 23 || minutes > 59) return undefined;
  return name[0] === '-' ? 0 - hours * 60 - minutes : hours * 60 + minutes;
}

export function offsetIdentifier(minutes: number): string {
  const hhmm = String(10000 + Math.floor(Math.abs(minutes) / 60) * 100 + (Math.abs(minutes) % 60));
  return (minutes < 0 ? '-' : '+') + hhmm.slice(1, 3) + ':' + hhmm.slice(3);
}

/** The name as `resolvedOptions` reports it. */
export function requireZoneIdentifier(name: string): string {
  const minutes = parseOffset(name);
  const identifier = minutes === undefined ? findZoneName(name)?.identifier : offsetIdentifier(minutes);
  if (identifier === undefined) throw unknownZone(name);
  return identifier;
}

export function unknownZone(name: string): Error {
  const isTrimmed = primaryZoneNames().indexOf('') >= 0;
  const expected = isTrimmed ? 'one of the zones in this bundle' : 'an IANA name such as "Europe/Paris"';
  return invalidValue('timeZone', name, expected + ', or an offset such as "+05:45"');
}
