import type { Format } from '../../message/model.js';
import type { Feature, Formatting, Show } from '../../message/scope.js';

/** `Intl` takes no symbol of the app's own. So `otherwise` writes euros, whose sign stands for nothing else. */
function bindSymbol({ name, otherwise }: Format, formatting: Formatting): Show {
  const inEuros = formatting.features.formats.number(otherwise as Format, formatting);
  return (value, values) => String(inEuros(value, values)).replace(/€|EUR/, () => name as string);
}

export const currencySymbols: Feature = { formats: { symbol: bindSymbol } };
