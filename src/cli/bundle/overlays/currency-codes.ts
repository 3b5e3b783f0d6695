import * as whole from '../../../intl/number-format/currency-codes.js';
import { warnOnce } from '../../../locale-data/warn.js';

export * from '../../../intl/number-format/currency-codes.js';

export function currencyIndex(code: string): number {
  const index = whole.currencyIndex(code);
  if (index < 0) warnOnce(code, `${code} was left out of this bundle, so it has no symbol or name: see --currencies`);
  return index;
}
