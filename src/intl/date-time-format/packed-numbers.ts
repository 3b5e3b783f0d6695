/**
 * Lists of integers as printable text. A number is its zigzag form: any count of leading digits in base `LEADING`,
 * then one last digit in base `FINAL`, so that small numbers of either sign take one character.
 */
export const FIRST_CHARACTER = 35;
export const FINAL = 32;
export const LEADING = 24;

export function unpackNumbers(text: string): number[] {
  const numbers: number[] = [];
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - FIRST_CHARACTER;
    if (digit >= FINAL) {
      value = value * LEADING + digit - FINAL;
    } else {
      value = value * FINAL + digit;
      numbers.push(value % 2 ? -(value + 1) / 2 : value / 2);
      value = 0;
    }
  }
  return numbers;
}
