import { family } from '../../generated/currency-names-packs.js';
import { openPack } from '../../locale-data/pack.js';
import { currencyIndex } from './currency-codes.js';

/** Empty if the locale has no name for the currency. */
export function currencyName(dataLocale: string, code: string): string {
  return openPack(family, dataLocale).entry(0, currencyIndex(code));
}
