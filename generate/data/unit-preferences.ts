import { readSupplemental } from '../cldr.js';
import { scaleOf, unitCategories } from '../ohos/unit-scales.js';
import { groupedTable, keyedTable, type Output, tableModule } from '../output.js';

type ByRegion = Record<string, { unit: string; geq?: number }[]>;

const { unitPreferenceData } = readSupplemental<{ unitPreferenceData: Record<string, Record<string, ByRegion>> }>(
  'unitPreferenceData',
);

/** What `unitUsage` needs: each quantity's preferred units, and the factors of all units that measure it. */
export default function unitPreferences(): Output {
  const quantities = new Map<string | undefined, string>();
  const preferences: Record<string, string> = {};
  for (const [quantity, usages] of Object.entries(unitPreferenceData)) {
    const kind = kindOf(usages.default['001'][0].unit);
    if (kind === undefined) continue;
    quantities.set(kind, quantity);
    for (const [usage, regions] of Object.entries(usages)) preferences[`${quantity}/${usage}`] = regionTable(regions);
  }
  const factors = Array.from(unitCategories.keys()).flatMap((unit): [string, string][] => {
    const quantity = quantities.get(kindOf(unit));
    const scale = scaleOf(unit);
    return quantity && scale ? [[unit, `${quantity} ${scale.factor} ${scale.offset}`]] : [];
  });
  return tableModule('unit-preferences', { unitPreferences: preferences, unitFactors: keyedTable(factors) });
}

/** Equal for units that convert into each other. The category tells a torque from an energy. */
function kindOf(unit: string): string | undefined {
  const category = unitCategories.get(unit);
  const powers = scaleOf(unit)?.powers;
  return category && powers && category + [...powers].filter(([, power]) => power !== 0).sort();
}

function regionTable(regions: ByRegion): string {
  return groupedTable(
    Object.entries(regions).map(([region, list]) => [region, list.map(({ unit, geq = 1 }) => `${unit}>${geq}`).join()]),
  );
}
