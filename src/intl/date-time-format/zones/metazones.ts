/** A metazone is a name, such as Central European Time, that several zones share at some time. */
import { zoneRegions } from '../../../generated/time-zone-names.js';
import { greenwichMetazone, referenceZones, zoneMetazones } from '../../../generated/time-zones.js';
import { unpackSigned } from '../../unicode/packed-numbers.js';
import type { TimeZone } from './time-zone.js';

export const NO_METAZONE = -1;

let usesByZone: (string | number[])[] | undefined;
let references: (string | number[])[] | undefined;

function unpacked(table: (string | number[])[], index: number): number[] {
  const entry = table[index];
  if (typeof entry !== 'string') return entry;
  const numbers = unpackSigned(entry);
  table[index] = numbers;
  return numbers;
}

/** A zone's record has metazones by turns with the minutes since 1970 at which each gives way to the next. */
export function metazoneAt(zone: TimeZone, time: number): number {
  if (time < 0) return NO_METAZONE;
  if (zone.index < 0) return zone.identifier === '+00:00' ? greenwichMetazone : NO_METAZONE;
  usesByZone ??= zoneMetazones.split('|');
  const uses = unpacked(usesByZone, zone.index);
  let at = 0;
  while (at + 1 < uses.length && time >= uses[at + 1] * 60000) at += 2;
  return at < uses.length ? uses[at] : NO_METAZONE;
}

export function regionOf(index: number): string {
  return zoneRegions.slice(2 * index, 2 * index + 2);
}

/** The zone that people in a region mean by a metazone: one of their own if it has one, else the world's. */
export function referenceZone(metazone: number, region: string): number {
  references ??= referenceZones.split('|');
  const zones = unpacked(references, metazone);
  for (let i = 1; i < zones.length; i++) if (regionOf(zones[i]) === region) return zones[i];
  return zones[0];
}
