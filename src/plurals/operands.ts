import { invalidValue } from '../intl/abstract/errors.js';
import { type PluralSelectOptions, type PluralValue, shownOperands } from './shown-number.js';

/** UTS #35's plural operands. */
export interface PluralOperands {
  /** The absolute value. */
  n: number;
  /** Its integer digits. */
  i: number;
  /** How many fraction digits are shown, with and without trailing zeros. */
  v: number;
  w: number;
  /** Those digits as an integer, with and without trailing zeros. */
  f: number;
  t: number;
  /** The exponent of compact notation. */
  c: number;
}

export function operands(value: PluralValue, options?: PluralSelectOptions): PluralOperands {
  const found = shownOperands(value, options);
  if (found === undefined) throw invalidValue('number', value, 'a finite number');
  const [, i, v, w, f, t, c] = found;
  const fraction = w === 0 ? '0' : '0'.repeat(w - String(t).length) + t;
  return { n: Number(`${i}.${fraction}`), i: Math.abs(+i), v, w, f: +f, t: +t, c };
}
