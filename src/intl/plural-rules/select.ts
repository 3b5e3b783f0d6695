import type { Rounded } from '../number-format/rounding.js';
import type { PluralCategory } from './categories.js';
import type { LocaleRules } from './data.js';
import { evaluate } from './evaluate.js';
import { operandsOf, SAFE_DIGITS } from './operands.js';

/** PluralRuleSelect. NaN and the infinities, which have no digits, are `other`. */
export function categoryOf(rules: LocaleRules, rounded: Rounded | undefined): PluralCategory {
  if (rounded === undefined) return 'other';
  const { integer, fraction, exponent } = rounded;
  if (fraction === '' && exponent === 0 && integer.length <= SAFE_DIGITS) return rules.ofWhole(+integer);
  return evaluate(rules.compiled, operandsOf(integer, fraction, exponent));
}
