import { NAMED_COMPOUND_UNITS, SIMPLE_UNITS } from '../../src/intl/number-format/layout.js';
import type { PackSource } from '../packs/pack-files.js';
import { byWidth } from '../packs/widths.js';
import { currencyCodes, displayNameOf, readCurrencies } from './cldr-currencies.js';
import { divisorPattern, readUnits, unitForms } from './cldr-units.js';

const simpleUnits = SIMPLE_UNITS.split(' ');
const namedUnits = [...simpleUnits, ...NAMED_COMPOUND_UNITS.split(' ')];

export const UNITS: PackSource = {
  kind: 'units',
  isPrivate: true,
  sectionsOf(tag) {
    const tables = readUnits(tag);
    return [
      ...byWidth(tables, (table) => namedUnits.map((unit) => unitForms(table, unit))),
      ...byWidth(tables, (table) => simpleUnits.map((unit) => divisorPattern(table, unit))),
    ];
  },
};

export const CURRENCY_NAMES: PackSource = {
  kind: 'currency-names',
  isPrivate: true,
  sectionsOf(tag) {
    const ofLocale = readCurrencies(tag);
    return [currencyCodes.map((code) => displayNameOf(ofLocale, code))];
  },
};
