/** A whole number. One with too many digits for a double stays a string, so that its remainders are exact. */
export type Operand = number | string;

/** UTS #35's operands in the order of `OPERAND_NAMES`. The place of `n` holds its integer part. */
export type Operands = [n: Operand, i: Operand, v: number, w: number, f: Operand, t: Operand, c: number];

export const OPERAND_NAMES = 'nivwftc';

export const SAFE_DIGITS = 15;

function toOperand(digits: string): Operand {
  return digits.length > SAFE_DIGITS ? digits : +digits;
}

/** The operands of the digits `integer.fraction` as they are shown, times ten to the power of `exponent`. */
export function operandsOf(integer: string, fraction: string, exponent: number): Operands {
  if (exponent > 0) {
    integer += fraction.slice(0, exponent) + '0'.repeat(Math.max(exponent - fraction.length, 0));
    fraction = fraction.slice(exponent);
  } else if (exponent < 0) {
    fraction = '0'.repeat(Math.max(-exponent - integer.length, 0)) + integer.slice(exponent) + fraction;
    integer = integer.slice(0, exponent);
  }
  const i = toOperand(integer);
  if (fraction === '') return [i, i, 0, 0, 0, 0, exponent];
  let w = fraction.length;
  while (w > 0 && fraction[w - 1] === '0') w--;
  return [i, i, fraction.length, w, toOperand(fraction), toOperand(fraction.slice(0, w)), exponent];
}
