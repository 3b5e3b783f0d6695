import { numberSymbols } from '../abstract/numbering-systems.js';
import type { DigitOptions } from './digit-options.js';
import { createNumberPlan, type Grouping, type NumberPlan, type NumberStyle } from './plan.js';

/** A decimal number, perhaps inside a phrase, as relative times and durations show it. */
export function createPlainPlan(
  dataLocale: string,
  numberingSystem: string,
  digits: DigitOptions,
  useGrouping: Grouping,
  name: NumberStyle['name'],
): NumberPlan {
  const symbols = numberSymbols(dataLocale, numberingSystem);
  return createNumberPlan(
    { dataLocale, numberingSystem, digits, notation: 'standard', useGrouping, signDisplay: 'auto' },
    { symbols, pattern: symbols.decimalPattern, name },
  );
}
