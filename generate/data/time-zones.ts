import { metazones, metazoneUses, referenceZones, zonePeriods, zones } from '../dates/metazones.js';
import type { ZoneEntry } from '../dates/zone-list.js';
import { zoneRecord } from '../dates/zone-record.js';
import { isLinkName, populationOf } from '../dates/zone-source.js';
import { type Output, tableModule } from '../output.js';
import { packSigned } from '../unicode/pack-numbers.js';

const NO_METAZONE = -1;

/** Metazones by turns with the minutes since 1970 at which each gives way to the next. */
function metazoneRecord(zone: ZoneEntry): string {
  const numbers: number[] = [];
  let end = 0;
  for (const { metazone, from, to } of metazoneUses(zone)) {
    if (from > end) numbers.push(NO_METAZONE, from / 60000);
    numbers.push(metazones.indexOf(metazone));
    if (Number.isFinite(to)) numbers.push(to / 60000);
    end = to;
  }
  return packSigned(numbers);
}

/** One character, which sorts as the population of the zone's city does. A link has its target's, so it comes last. */
function rankOf({ name }: ZoneEntry): string {
  const population = isLinkName(name) ? 0 : populationOf(name);
  return String.fromCharCode(0x30 + Math.round(Math.max(3 * Math.log2(population / 1e4), 0)));
}

export default function timeZones(): Output {
  const records = zones.map((zone) => zoneRecord(zonePeriods(zone)));
  const histories = records.map((record, i) => {
    const target = zones.findIndex((zone, other) => records[other] === record && !isLinkName(zone.name));
    return target >= 0 && isLinkName(zones[i].name) ? packSigned([target]) : record;
  });
  return {
    ...tableModule('time-zone-names', {
      zoneNames: zones.map((zone) => ` ${[zone.name, ...zone.aliases].join(' ')} `).join('|'),
      zoneRegions: zones.map((zone) => zone.region || '--').join(''),
    }),
    ...tableModule('time-zones', {
      zoneHistories: histories.join('|'),
      zoneMetazones: zones.map(metazoneRecord).join('|'),
      referenceZones: metazones.map((metazone) => packSigned([...referenceZones(metazone).values()])).join('|'),
      zoneRanks: zones.map(rankOf).join(''),
      greenwichMetazone: metazones.indexOf('GMT'),
    }),
  };
}
