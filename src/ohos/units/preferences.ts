import { unitPreferences } from '../../generated/unit-preferences.js';
import { type LanguageTag, parseLanguageTag } from '../../intl/abstract/language-tag.js';
import { maximize } from '../../intl/locale/likely.js';
import { lookUp, lookUpGroup } from '../../locale-data/table.js';

export interface Preference {
  /** Two for a mixed unit, the larger first. */
  readonly units: readonly string[];
  /** The smallest amount of the first unit for which it is used. */
  readonly from: number;
}

const SYSTEM_REGIONS = '|metric:001|ussystem:US|uksystem:GB|';
const TEMPERATURE_UNITS = '|celsius:celsius|fahrenhe:fahrenheit|kelvin:kelvin|';

/** UTS #35's Unit Preferences, largest first. The keyword `mu` outranks `ms`, then `rg`, then the region. */
export function preferencesOf(locale: string, quantity: string, usage: string): Preference[] {
  const tag = parseLanguageTag(locale);
  const chosen = quantity === 'temperature' && lookUp(TEMPERATURE_UNITS, tag.keywords.get('mu') ?? '');
  if (chosen) return [{ units: [chosen], from: 0 }];
  const table = (unitPreferences as Record<string, string>)[`${quantity}/${usage}`];
  const list = lookUpGroup(table, regionOf(tag)) ?? (lookUpGroup(table, '001') as string);
  return list.split(',').map((entry) => {
    const fields = entry.split('>');
    return { units: fields[0].split('-and-'), from: +fields[1] };
  });
}

function regionOf(tag: LanguageTag): string {
  const override = tag.keywords.get('rg')?.slice(0, 2).toUpperCase();
  return lookUp(SYSTEM_REGIONS, tag.keywords.get('ms') ?? '') ?? override ?? (maximize(tag).region || '001');
}
