import { FINAL, FIRST_CHARACTER, LEADING } from '../../src/intl/date-time-format/packed-numbers.js';

/** The inverse of `unpackNumbers`. */
export function packNumbers(numbers: readonly number[]): string {
  return numbers.map(packNumber).join('');
}

function packNumber(number: number): string {
  if (!Number.isSafeInteger(number)) throw new Error(`Cannot pack ${number}`);
  const zigzag = number < 0 ? -2 * number - 1 : 2 * number;
  const digits = [zigzag % FINAL];
  for (let rest = Math.floor(zigzag / FINAL); rest > 0; rest = Math.floor(rest / LEADING)) {
    digits.unshift(FINAL + (rest % LEADING));
  }
  return String.fromCharCode(...digits.map((digit) => digit + FIRST_CHARACTER));
}
