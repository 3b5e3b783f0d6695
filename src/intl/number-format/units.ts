import { family } from '../../generated/units-packs.js';
import { openPack } from '../../locale-data/pack.js';
import { WIDTHS, type Width } from '../abstract/width.js';
import { formsOf, type PluralForms } from '../plural-rules/forms.js';
import { type Affixes, affixesAround } from './affixes.js';
import { NAMED_COMPOUND_UNITS, SIMPLE_UNITS, UnitSection } from './layout.js';

/** The name of a well-formed unit, around a number. */
export function unitName(dataLocale: string, unit: string, width: Width): PluralForms<Affixes> {
  const pack = openPack(family, dataLocale);
  const units = `${SIMPLE_UNITS} ${NAMED_COMPOUND_UNITS}`.split(' ');
  const read = (first: number, name: string): string =>
    pack.entry(first + WIDTHS.indexOf(width), units.indexOf(name)) || pack.entry(first, units.indexOf(name));
  const quotient = units.indexOf(unit) < 0 ? unit.split('-per-') : [unit];
  const divided = quotient.length > 1 ? read(UnitSection.FirstDivisors, quotient[1]) : '{0}';
  return formsOf(read(UnitSection.FirstPatterns, quotient[0]), (form) =>
    affixesAround(divided.split('{0}').join(form), 'unit'),
  );
}
