import { NAMED_COMPOUND_UNITS, SIMPLE_UNITS } from '../../src/intl/number-format/layout.js';
import type { StoredText } from '../../src/locale-data/stored-text.js';
import { EXTRA_UNITS_KIND } from '../../src/ohos/units/layout.js';
import { parentOf, readSupplemental } from '../cldr.js';
import { readUnits, unitForms } from '../numbers/cldr-units.js';
import { COMBINATION_UNITS, combinationForms } from '../ohos/combination-units.js';
import { unitCategories } from '../ohos/unit-categories.js';
import { keyedTable, literal, type Output, tableModule } from '../output.js';
import { packTexts } from '../packs/pack-files.js';
import { byWidth } from '../packs/widths.js';

type UnitAliases = Record<string, { _replacement: string }>;

/** The names of the units that only `anyintl/ohos` shows: the rest of CLDR's, and the combination units. */
export default function extraUnits(): Output {
  const standardUnits = `${SIMPLE_UNITS} ${NAMED_COMPOUND_UNITS}`.split(' ');
  const cldrUnits = [...unitCategories.keys()].filter((unit) => !standardUnits.includes(unit));
  return {
    ...tableModule('extra-units', {
      extraUnits: [...cldrUnits, ...Object.keys(COMBINATION_UNITS)],
      unitAliases: keyedTable(aliases()),
    }),
    ...packsModule(
      packTexts({
        sectionsOf: (tag) =>
          byWidth(readUnits(tag), (table) => [
            ...cldrUnits.map((unit) => unitForms(table, unit)),
            ...Object.values(COMBINATION_UNITS).map((unit) => combinationForms(tag, table, unit)),
          ]),
      }),
    ),
  };
}

/**
 * What `#extra-units` leads to. It has every locale, since no import of a locale can know whether the app has
 * `anyintl/ohos`. Jest gets a CommonJS twin, as it does of the code.
 */
function packsModule(texts: Record<string, StoredText>): Output {
  const packs = Object.entries(texts).map(([tag, text]) => [tag, tag === 'und' ? [text] : [text, parentOf(tag)]]);
  const code = `function extraUnitPacks(){return${literal(Object.fromEntries(packs))}}\n`;
  const path = `dist/packs/${EXTRA_UNITS_KIND}/all`;
  return {
    [`${path}.js`]: `export ${code}`,
    [`${path}.cjs`]: `exports.extraUnitPacks = ${code}`,
    [`${path}.d.ts`]: `type Text = string | readonly [string, string, string, string];
export function extraUnitPacks(): Record<string, readonly [text: Text, parent?: string]>;\n`,
  };
}

/** The platform's CLDR has some units under older names, such as `metric-ton`. */
function aliases(): [string, string][] {
  const { metadata } = readSupplemental<{ metadata: { alias: { alias: UnitAliases } } }>('unitsMetadata');
  return Object.entries(metadata.alias.alias)
    .filter(([unit, { _replacement }]) => !unitCategories.has(unit) && unitCategories.has(_replacement))
    .map(([unit, { _replacement }]) => [unit, _replacement]);
}
