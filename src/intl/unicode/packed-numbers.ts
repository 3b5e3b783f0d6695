import { placesFor } from '../abstract/lists.js';

// Whole numbers as printable ASCII that needs no escape in a script or a locale pack. A number is any count of
// leading digits, most significant first, then one final digit.
export const FINAL_DIGIT = 35;
export const FINAL_RADIX = 57;
export const LEADING_DIGIT = 95;
export const LEADING_RADIX = 29;
/** Follows a distance and a length: that many numbers are those so far back. Bytecode is not compressed as scripts are. */
export const REPEAT = 125;

export function unpackNumbers(packed: string): number[] {
  return unpackInto([], packed);
}

function unpackInto(numbers: number[], packed: string): number[] {
  let leading = 0;
  let count = 0;
  for (let i = 0, length = packed.length; i < length; i++) {
    const digit = packed.charCodeAt(i);
    if (digit < LEADING_DIGIT) {
      numbers[count++] = leading * FINAL_RADIX + digit - FINAL_DIGIT;
      leading = 0;
    } else if (digit !== REPEAT) {
      leading = leading * LEADING_RADIX + digit - LEADING_DIGIT + 1;
    } else {
      count -= 2;
      const distance = numbers[count];
      for (const end = count + numbers[count + 1]; count < end; count++) numbers[count] = numbers[count - distance];
    }
  }
  numbers.length = count;
  return numbers;
}

/** Signed numbers are stored as 0, -1, 1, -2, 2 and so on. */
export function toSigned(stored: number): number {
  return stored % 2 === 0 ? stored / 2 : -(stored + 1) / 2;
}

export function unpackSigned(packed: string): number[] {
  const numbers = unpackInto(placesFor(packed.length), packed);
  for (let i = 0; i < numbers.length; i++) numbers[i] = toSigned(numbers[i]);
  return numbers;
}

/** An ascending list, stored as the steps between its members. */
export function unpackAscending(packed: string): number[] {
  const numbers = unpackNumbers(packed);
  for (let i = 1; i < numbers.length; i++) numbers[i] += numbers[i - 1];
  return numbers;
}

/** How many members of an ascending list are at most `value`. */
export function countAtMost(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
