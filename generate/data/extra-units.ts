import { EXTRA_UNITS_KIND as KIND } from '../../src/ohos/units/layout.js';
import { allLocales, parentOf, readSupplemental } from '../cldr.js';
import { extraUnitPacks, isBuiltIn } from '../ohos/extra-unit-packs.js';
import { unitCategories } from '../ohos/unit-categories.js';
import { groupedTable, keyedTable, type Output, tableModule } from '../output.js';
import { familyModule, packModule } from '../packs/pack-files.js';
import { importLine, pathOf } from '../packs/paths.js';

type UnitAliases = Record<string, { _replacement: string }>;

/** What `#all-extra-units` leads to, where no import of a locale brings its names. */
const ALL = 'all-locales/extra-units.js';

export default function extraUnits(): Output {
  const { units, texts, ownerOf } = extraUnitPacks();
  const owners = allLocales.filter((tag) => ownerOf(tag) === tag && !isBuiltIn(tag));
  // As `ownerOf` of src/ohos/units/names.ts finds it for a tag that the table lacks.
  const byTruncation = (tag: string): string => {
    if (!tag.includes('-')) return tag;
    const prefix = tag.slice(0, tag.lastIndexOf('-'));
    return allLocales.includes(prefix) ? ownerOf(prefix) : byTruncation(prefix);
  };
  const exceptions = allLocales.filter((tag) => ownerOf(tag) !== byTruncation(tag));
  const output: Output = {
    ...tableModule('extra-units', {
      extraUnits: units,
      unitAliases: keyedTable(aliases()),
      nameOwners: groupedTable(exceptions.map((tag) => [tag, ownerOf(tag)])),
    }),
    ...familyModule(KIND, texts),
    [`dist/${ALL}`]: owners.map((tag) => importLine(ALL, pathOf(KIND, tag))).join(''),
  };
  for (const tag of owners)
    output[`dist/${pathOf(KIND, tag)}`] = packModule(KIND, tag, ownerOf(parentOf(tag)), texts[tag]);
  return output;
}

/** The platform's CLDR has some units under older names, such as `metric-ton`. */
function aliases(): [string, string][] {
  const { metadata } = readSupplemental<{ metadata: { alias: { alias: UnitAliases } } }>('unitsMetadata');
  return Object.entries(metadata.alias.alias)
    .filter(([unit, { _replacement }]) => !unitCategories.has(unit) && unitCategories.has(_replacement))
    .map(([unit, { _replacement }]) => [unit, _replacement]);
}
