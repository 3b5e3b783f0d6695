import { NAMED_COMPOUND_UNITS, SIMPLE_UNITS } from '../../src/intl/number-format/layout.js';
import type { StoredText } from '../../src/locale-data/stored-text.js';
import { parentOf } from '../cldr.js';
import { readUnits, unitForms } from '../numbers/cldr-units.js';
import { packTexts } from '../packs/pack-files.js';
import { byWidth } from '../packs/widths.js';
import { COMBINATION_UNITS, combinationForms } from './combination-units.js';
import { unitCategories } from './unit-categories.js';

interface ExtraUnitPacks {
  /** The rest of CLDR's units, and the combination units. */
  readonly units: string[];
  readonly texts: Record<string, StoredText>;
  /** The nearest of a locale and its ancestors that has names of its own. No other locale has a module. */
  ownerOf(tag: string): string;
}

/** The root and English come with the module. */
export const isBuiltIn = (tag: string): boolean => tag === 'und' || tag === 'en';

/** The names of the units that only `anyintl/ohos` shows. */
export function extraUnitPacks(): ExtraUnitPacks {
  const standardUnits = `${SIMPLE_UNITS} ${NAMED_COMPOUND_UNITS}`.split(' ');
  const cldrUnits = [...unitCategories.keys()].filter((unit) => !standardUnits.includes(unit));
  const texts = packTexts({
    sectionsOf: (tag) =>
      byWidth(readUnits(tag), (table) => [
        ...cldrUnits.map((unit) => unitForms(table, unit)),
        ...Object.values(COMBINATION_UNITS).map((unit) => combinationForms(tag, table, unit)),
      ]),
  });
  const ownerOf = (tag: string): string => (texts[tag] === '' ? ownerOf(parentOf(tag)) : tag);
  return { units: [...cldrUnits, ...Object.keys(COMBINATION_UNITS)], texts, ownerOf };
}
