import { zoneNames, zoneRegions } from '../../../generated/time-zone-names.js';

/**
 * `zoneNames` has one entry for each primary zone, sorted and joined by `|`: its name and then its other names, with a
 * space on both sides of each. A zone's position there is its index in every other table and in the locale packs.
 */
export interface ZoneName {
  readonly index: number;
  /** The name that was asked for, in the database's letter case. */
  readonly identifier: string;
}

let lowerCaseNames: string | undefined;
let primaryNames: string[] | undefined;

/** GetAvailableNamedTimeZoneIdentifier. */
export function findZoneName(name: string): ZoneName | undefined {
  if (name === '' || name.indexOf(' ') >= 0 || name.indexOf('|') >= 0) return undefined;
  lowerCaseNames ??= zoneNames.toLowerCase();
  const position = lowerCaseNames.indexOf(' ' + name.toLowerCase() + ' ') + 1;
  const identifier = zoneNames.slice(position, position + name.length);
  // Comparing in both cases refuses the letters outside ASCII that fold into it, such as the Kelvin sign.
  if (position === 0 || identifier.toUpperCase() !== name.toUpperCase()) return undefined;
  return { index: zoneNames.slice(0, position).split('|').length - 1, identifier };
}

/** The primary names by index; '' for a zone that a bundle left out. */
export function primaryZoneNames(): readonly string[] {
  primaryNames ??= zoneNames.split('|').map((names) => names.slice(1, names.indexOf(' ', 1)));
  return primaryNames;
}

/** AvailablePrimaryTimeZoneIdentifiers. */
export function availablePrimaryTimeZones(): string[] {
  return primaryZoneNames().filter((name) => name !== '');
}

/** The sorted primary zones of an upper-case region code. */
export function timeZonesOfRegion(region: string): string[] {
  return primaryZoneNames().filter((name, i) => name !== '' && zoneRegions.slice(2 * i, 2 * i + 2) === region);
}
