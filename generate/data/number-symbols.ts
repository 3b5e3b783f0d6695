import { SYMBOL_FIELDS } from '../../src/intl/abstract/symbols-layout.js';
import { readSupplemental } from '../cldr.js';
import {
  type CldrNumbers,
  forSystem,
  readNumbers,
  type Strings,
  systemsOf,
  xmlSystems,
} from '../numbers/cldr-numbers.js';
import { keyedTable, type Output, tableModule } from '../output.js';
import { packFiles } from '../packs/pack-files.js';

export default function numberSymbols(): Output {
  return {
    ...tableModule('numbering-systems', { digitTable: keyedTable(digitTable()) }),
    ...packFiles({ kind: 'number-symbols', sectionsOf }),
  };
}

function digitTable(): [string, string][] {
  const { numberingSystems } = readSupplemental<{ numberingSystems: Record<string, { _digits?: string }> }>(
    'numberingSystems',
  );
  return Object.entries(numberingSystems).flatMap(([name, { _digits }]): [string, string][] => {
    if (!_digits) return [];
    const codes = Array.from(_digits, (digit) => digit.codePointAt(0) as number);
    const isRun = codes.every((code, digit) => code === codes[0] + digit);
    return [[name, isRun ? codes[0].toString(36) : _digits]];
  });
}

function sectionsOf(tag: string): string[][] {
  const numbers = readNumbers(tag);
  const systems = systemsOf(tag, numbers);
  const latin = fieldsOf(tag, numbers, 'latn');
  const sections = systems.map((system) => {
    const fields = fieldsOf(tag, numbers, system);
    return SYMBOL_FIELDS.map((name) => (system !== 'latn' && fields[name] === latin[name] ? '' : (fields[name] ?? '')));
  });
  return [[numbers.defaultNumberingSystem], systems, ...sections];
}

function fieldsOf(tag: string, numbers: CldrNumbers, system: string): Partial<Strings> {
  const symbols = forSystem(numbers, 'symbols', system);
  if (!symbols) {
    const fields = xmlSystems(tag).get(system) ?? {};
    // The root gives a system that has a currency pattern no accounting pattern of its own, but an alias.
    return { accountingPattern: fields.currencyPattern, ...fields };
  }
  return {
    ...symbols,
    minimumGroupingDigits: numbers.minimumGroupingDigits,
    decimalPattern: forSystem(numbers, 'decimalFormats', system)?.standard,
    percentPattern: forSystem(numbers, 'percentFormats', system)?.standard,
    currencyPattern: forSystem(numbers, 'currencyFormats', system)?.standard,
    accountingPattern: forSystem(numbers, 'currencyFormats', system)?.accounting,
    rangePattern: forSystem(numbers, 'miscPatterns', system)?.range,
  };
}
