import { data as currentCurrencies } from 'currency-codes';
import { readSupplemental } from '../cldr.js';
import { keyedTable, type Output, tableModule } from '../output.js';

/** ISO 4217's three-digit codes. CLDR has the withdrawn ones too, but lacks a few that are in use. */
export default function currencyNumbers(): Output {
  const { codeMappings } = readSupplemental<{ codeMappings: Record<string, { _numeric?: string }> }>('codeMappings');
  const codes = new Map<string, string>();
  for (const [code, { _numeric }] of Object.entries(codeMappings)) {
    // The keys of two letters are regions.
    if (code.length === 3 && _numeric) codes.set(_numeric.padStart(3, '0'), code);
  }
  // These come last, since CLDR gives the number of CNY to CNH as well.
  for (const { number, code } of currentCurrencies) codes.set(number, code);
  return tableModule('currency-numbers', { currenciesByNumber: keyedTable([...codes].sort()) });
}
