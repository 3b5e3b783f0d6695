import { readJson } from '../cldr.js';
import { atZonePath, listZones, type ZoneEntry } from './zone-list.js';
import { type Period, periodAt, readPeriods } from './zone-source.js';

interface Use {
  _mzone: string;
  _from?: string;
  _to?: string;
  _stdOffset?: string;
}

interface MetazoneData {
  metazoneInfo: { timezone: unknown };
  metazones: { mapZone: { _other: string; _type: string; _territory: string } }[];
}

export interface MetazoneUse {
  readonly metazone: string;
  readonly from: number;
  readonly to: number;
  /** Given where CLDR's standard time is not the database's, as in Ireland. */
  readonly standardOffset: number | undefined;
}

const data = readJson<{ supplemental: { metaZones: MetazoneData } }>('cldr-core/supplemental/metaZones.json')
  .supplemental.metaZones;

export const zones: readonly ZoneEntry[] = listZones();

/** A metazone's position here is its index in the tables and packs. */
export const metazones: readonly string[] = [...new Set(data.metazones.map(({ mapZone }) => mapZone._other))].sort();

function timeOf(text: string): number {
  return Date.parse(`${text.replace(' ', 'T')}Z`);
}

export function metazoneUses(zone: ZoneEntry): MetazoneUse[] {
  const uses = atZonePath<{ usesMetazone: Use }[]>(data.metazoneInfo.timezone, zone) ?? [];
  return uses.map(({ usesMetazone: { _mzone, _from, _to, _stdOffset } }) => ({
    metazone: _mzone,
    from: _from ? timeOf(_from) : 0,
    to: _to ? timeOf(_to) : Number.POSITIVE_INFINITY,
    standardOffset: _stdOffset ? Number(_stdOffset) * 3600000 : undefined,
  }));
}

/** The index of the zone that stands for a metazone, by region. The world's, '001', comes first. */
export function referenceZones(metazone: string): Map<string, number> {
  const rows = data.metazones.map(({ mapZone }) => mapZone).filter((row) => row._other === metazone);
  rows.sort((a, b) => (a._territory < b._territory ? -1 : 1));
  return new Map(rows.map((row) => [row._territory, zones.findIndex((zone) => isNamed(zone, row._type))]));
}

function isNamed(zone: ZoneEntry, name: string): boolean {
  return zone.name === name || zone.aliases.includes(name);
}

/** A zone's periods, with daylight saving time as its metazones' names mean it. */
export function zonePeriods(zone: ZoneEntry): Period[] {
  const uses = metazoneUses(zone);
  const breaks = uses.flatMap(({ from, to, standardOffset }) => (standardOffset === undefined ? [] : [from, to]));
  const periods = readPeriods(zone.name, breaks).map((period) => {
    const standard = uses.find(({ from, to }) => from <= period.start && period.start < to)?.standardOffset;
    return standard === undefined ? period : { ...period, saving: Math.max(0, period.offset - standard) };
  });
  // A zone that has stayed on its metazone's summer time keeps that name, whatever the database now calls standard.
  const use = uses.at(-1);
  const last = periods[periods.length - 1];
  if (use?.to === Number.POSITIVE_INFINITY && last.saving === 0) {
    const reference = readPeriods(zones[referenceZones(use.metazone).get('001') ?? -1].name);
    const summer = reference.slice(-2).find((period) => period.saving > 0 && period.start > last.start);
    if (summer?.offset === last.offset) periods[periods.length - 1] = { ...last, saving: summer.saving };
  }
  return periods.filter((period, i) => i === 0 || !showsSameTime(period, periods[i - 1]));
}

function showsSameTime(a: Period, b: Period): boolean {
  return a.offset === b.offset && a.saving === b.saving;
}

/** Whether a zone's clocks ever differ from those of a zone that stands for its metazone. */
export function everDeparts(zone: ZoneEntry, use: MetazoneUse, periodsByZone: readonly Period[][]): boolean {
  const own = periodsByZone[zones.indexOf(zone)];
  const horizon = Math.min(use.to, Date.UTC(2100, 0));
  return [...referenceZones(use.metazone).values()].some((index) => {
    const reference = periodsByZone[index];
    const changes = [...own, ...reference].map(({ start }) => start).filter((t) => t > use.from && t < horizon);
    return [use.from, ...changes].some(
      (time) => !showsSameTime(periodAt(own, time + 86400000), periodAt(reference, time + 86400000)),
    );
  });
}
