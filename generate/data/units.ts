import { NAMED_COMPOUND_UNITS, SIMPLE_UNITS } from '../../src/intl/number-format/layout.js';
import { divisorPattern, readUnits, unitForms } from '../numbers/cldr-units.js';
import type { Output } from '../output.js';
import { packFiles } from '../packs/pack-files.js';
import { byWidth } from '../packs/widths.js';

const simpleUnits = SIMPLE_UNITS.split(' ');
const namedUnits = [...simpleUnits, ...NAMED_COMPOUND_UNITS.split(' ')];

export default function units(): Output {
  return packFiles({
    kind: 'units',
    sectionsOf(tag) {
      const tables = readUnits(tag);
      return [
        ...byWidth(tables, (table) => namedUnits.map((unit) => unitForms(table, unit))),
        ...byWidth(tables, (table) => simpleUnits.map((unit) => divisorPattern(table, unit))),
      ];
    },
  });
}
