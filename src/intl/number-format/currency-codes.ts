import { currencyCodes, currencyDigitTable } from '../../generated/currencies.js';
import { lookUpGroup } from '../../locale-data/table.js';
import { invalidValue } from '../abstract/errors.js';
import { isLetters } from '../abstract/subtags.js';

/** Checks IsWellFormedCurrencyCode, and gives the code in upper case. */
export function toCurrencyCode(text: string): string {
  if (!isLetters(text, 3, 3)) throw invalidValue('currency', text, 'a code of three letters, such as "EUR"');
  return text.toUpperCase();
}

/** A currency's place in the sections of a pack, or -1 if CLDR does not know it. */
export function currencyIndex(code: string): number {
  const found = currencyCodes.indexOf(code);
  return found < 0 ? -1 : found / 4;
}

export function currencyDigits(code: string): number {
  return +(lookUpGroup(currencyDigitTable, code) ?? 2);
}
