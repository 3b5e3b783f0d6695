import { readMain } from '../cldr.js';
import { atZonePath, listZones } from '../dates/zone-list.js';
import { readZoneNames } from '../dates/zone-sections.js';

/** The platform has its cities' names in these two languages, and shows the first for any other. */
const LANGUAGES = ['en', 'zh'];

/** OpenHarmony's cities and their zones. CLDR names a zone's own city; any other has its Chinese name here. */
const CITIES: readonly (readonly [id: string, zone: string, chinese?: string])[] = [
  ['Adak', 'America/Adak'],
  ['Anchorage', 'America/Anchorage'],
  ['Ashgabat', 'Asia/Ashgabat'],
  ['Auckland', 'Pacific/Auckland'],
  ['Bogotá', 'America/Bogota'],
  ['Brasília', 'America/Sao_Paulo', '巴西利亚'],
  ['Dublin', 'Europe/Dublin'],
  ['Easter Island', 'Pacific/Easter'],
  ['Hovd', 'Asia/Hovd'],
  ['London', 'Europe/London'],
  ['Lord Howe Island', 'Australia/Lord_Howe'],
  ['Los Angeles', 'America/Los_Angeles'],
  ['Magadan', 'Asia/Magadan'],
  ['Montevideo', 'America/Montevideo'],
  ['Moscow', 'Europe/Moscow'],
  ['Omsk', 'Asia/Omsk'],
  ['Pago Pago', 'Pacific/Pago_Pago'],
  ['Praia', 'Atlantic/Cape_Verde', '普拉亚'],
  ['Salt Lake City', 'America/Denver', '盐湖城'],
  ['Santiago', 'America/Santiago'],
  ['Shanghai', 'Asia/Shanghai'],
  ['Tel Aviv', 'Asia/Jerusalem', '特拉维夫'],
  ['Tokyo', 'Asia/Tokyo'],
  ['Yerevan', 'Asia/Yerevan'],
];

type Territories = { localeDisplayNames: { territories: Record<string, string> } };

/** For each city: its identifier, its zone, and its name with its country in English and in Chinese. */
export function cityRows(): string[][] {
  const zones = listZones();
  const names = LANGUAGES.map((tag) => ({
    tag,
    cities: readZoneNames(tag).zone,
    countries: readMain<Territories>('cldr-localenames-full', tag, 'territories').localeDisplayNames.territories,
  }));
  return CITIES.map(([id, zoneName, chinese]) => {
    const zone = zones.find(({ name }) => name === zoneName);
    if (!zone) throw new Error(`${zoneName} is no longer a primary zone`);
    const labels = names.map(({ tag, cities, countries }) => {
      const own = tag === 'zh' ? chinese : id;
      const city = chinese ? own : atZonePath<{ exemplarCity?: string }>(cities, zone)?.exemplarCity;
      return `${city ?? id} (${countries[zone.region]})`;
    });
    return [id, zoneName, ...labels];
  });
}
