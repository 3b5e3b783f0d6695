import { UNIT_WIDTHS, type UnitWidth } from '../../src/intl/number-format/layout.js';
import { readMain } from '../cldr.js';
import { encodeForms } from '../packs/plural-forms.js';
import type { Strings } from './cldr-numbers.js';

type CldrUnits = Record<UnitWidth, Record<string, Partial<Strings>>>;

/** A locale's units at one width, by their identifiers without the category: `meter`, not `length-meter`. */
export type UnitTable = Map<string, Partial<Strings>>;

/** One table for each of `UNIT_WIDTHS`. */
export function readUnits(tag: string): UnitTable[] {
  const { units } = readMain<{ units: CldrUnits }>('cldr-units-full', tag, 'units');
  return UNIT_WIDTHS.map(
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

/** A section for each width, in which an entry is empty if it is the same as at the first. */
export function byWidth(tables: UnitTable[], entriesOf: (table: UnitTable) => string[]): string[][] {
  const [first, ...others] = tables.map(entriesOf);
  return [first, ...others.map((entries) => entries.map((entry, index) => (entry === first[index] ? '' : entry)))];
}
