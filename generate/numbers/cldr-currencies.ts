import { readMain, readSupplemental } from '../cldr.js';
import type { Strings } from './cldr-numbers.js';

export type Currencies = Record<string, Partial<Strings> | undefined>;

export function readCurrencies(tag: string): Currencies {
  return readMain<{ numbers: { currencies: Currencies } }>('cldr-numbers-full', tag, 'currencies').numbers.currencies;
}

interface CurrencyData {
  fractions: Record<string, { _digits: string }>;
  region: Record<string, Record<string, { _to?: string; _tender?: string }>[]>;
}

export const { currencyData } = readSupplemental<{ currencyData: CurrencyData }>('currencyData');

const inUse = new Set(
  Object.values(currencyData.region)
    .flat()
    .flatMap((use) => Object.keys(use).filter((code) => !use[code]._to)),
);

/** English names every currency. Those in use come first, since most locales name only these. */
export const currencyCodes: readonly string[] = Object.keys(readCurrencies('en'))
  .sort()
  .sort((a, b) => Number(inUse.has(b)) - Number(inUse.has(a)));

/** CLDR's JSON fills a missing name in with the code. */
export function displayNameOf(currencies: Currencies, code: string): string {
  const name = currencies[code]?.displayName ?? '';
  return name === code ? '' : name;
}

/** The currency of the region that a locale names, or none. */
export function localCurrency(tag: string): string {
  const uses = currencyData.region[/-([A-Z]{2})\b/.exec(tag)?.[1] ?? ''] ?? [];
  return uses.flatMap((use) => Object.keys(use).filter((code) => !use[code]._to && !use[code]._tender))[0] ?? '';
}
