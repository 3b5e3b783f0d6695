import { readMain, readOptionalMain, readSupplemental } from '../cldr.js';
import { joinList } from './entries.js';
import { everDeparts, metazones, metazoneUses, referenceZones, zonePeriods, zones } from './metazones.js';
import { atZonePath, type ZoneEntry } from './zone-list.js';

type Names = Partial<Record<'long' | 'short', Record<string, string>>> & { exemplarCity?: string };

export interface ZoneNames {
  hourFormat: string;
  gmtFormat: string;
  regionFormat: string;
  fallbackFormat: string;
  zone?: unknown;
  metazone?: Record<string, Names>;
}

/** CLDR's mark for a name that a locale does not inherit. */
const NO_NAME = '∅∅∅';

const { primaryZones } = readSupplemental<{ primaryZones: Record<string, string> }>('primaryZones');
const periodsByZone = zones.map(zonePeriods);

/** Which of its places a zone's names can need. Most zones need only one, so the packs leave out the other. */
const needs = zones.map((zone, index) => {
  const departures = metazoneUses(zone).filter((use) => everDeparts(zone, use, periodsByZone));
  const isNational = departures.map(({ metazone }) => {
    const references = referenceZones(metazone);
    return (references.get(zone.region) ?? references.get('001')) === index;
  });
  const isAlone = zones.every((other) => other === zone || other.region !== zone.region);
  const goesByCountry = zone.region !== '' && (isAlone || primaryZones[zone.region] === zone.cldrName);
  return {
    goesByCountry,
    city: goesByCountry && isNational.includes(false),
    country: !goesByCountry && isNational.includes(true),
  };
});

export function readZoneNames(tag: string): ZoneNames {
  return readMain<{ dates: { timeZoneNames: ZoneNames } }>('cldr-dates-full', tag, 'timeZoneNames').dates.timeZoneNames;
}

function nameList(names: Names | undefined): string {
  const kinds = ['generic', 'standard', 'daylight'];
  const list = [names?.long, names?.short].flatMap((byKind) => kinds.map((kind) => byKind?.[kind]));
  return joinList(list.map((name) => (name === NO_NAME ? '' : name)));
}

function cityInName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1).replaceAll('_', ' ');
}

function placeList(zone: ZoneEntry, index: number, names: ZoneNames, countries: Record<string, string>): string {
  if (zone.region === '') return '';
  const city = atZonePath<Names>(names.zone, zone)?.exemplarCity ?? cityInName(zone.cldrName);
  const country = countries[zone.region] ?? zone.region;
  const need = needs[index];
  const place = need.goesByCountry ? country : city;
  return joinList([
    place === cityInName(zone.name) ? '' : place,
    need.city && city !== place ? city : '',
    need.country ? country : '',
  ]);
}

/** The sections of metazone names, zone names and places. */
export function zoneSections(tag: string, names: ZoneNames): string[][] {
  const countries =
    readOptionalMain<{ localeDisplayNames: { territories: Record<string, string> } }>(
      'cldr-localenames-full',
      tag,
      'territories',
    )?.localeDisplayNames.territories ?? {};
  return [
    metazones.map((metazone) => nameList(names.metazone?.[metazone])),
    zones.map((zone) => nameList(atZonePath(names.zone, zone))),
    zones.map((zone, index) => placeList(zone, index, names, countries)),
  ];
}
