import { WIDTHS, type Width } from '../../src/intl/abstract/width.js';
import { readMain } from '../cldr.js';
import { encodeForms } from '../packs/plural-forms.js';
import type { Strings } from './cldr-numbers.js';

type CldrUnits = Record<Width, Record<string, Partial<Strings>>>;

/** A locale's units at one width, by their identifiers without the category: `meter`, not `length-meter`. */
export type UnitTable = Map<string, Partial<Strings>>;

/** One table for each of `WIDTHS`. */
export function readUnits(tag: string): UnitTable[] {
  const { units } = readMain<{ units: CldrUnits }>('cldr-units-full', tag, 'units');
  return WIDTHS.map(
    (width) => new Map(Object.entries(units[width]).map(([key, unit]) => [key.slice(key.indexOf('-') + 1), unit])),
  );
}

export function unitForms(table: UnitTable, unit: string): string {
  return encodeForms((form) => table.get(unit)?.[`unitPattern-count-${form}`]);
}

/** The pattern that divides by a unit: its own, else the general one with the unit's singular name. */
export function divisorPattern(table: UnitTable, unit: string): string {
  const patterns = table.get(unit) ?? {};
  if (patterns.perUnitPattern) return patterns.perUnitPattern;
  const singular = patterns['unitPattern-count-one'] ?? patterns['unitPattern-count-other'] ?? '';
  const name = singular.replace('{0}', '').trim();
  return (table.get('per')?.compoundUnitPattern ?? '').replace('{1}', () => name);
}
