import { COMPACT_STYLES } from '../../src/intl/number-format/layout.js';
import { toEdit } from '../../src/intl/number-format/name-edits.js';
import { FORM_MARK } from '../../src/intl/plural-rules/forms.js';
import { parentOf } from '../cldr.js';
import { type Currencies, currencyCodes, localCurrency, readCurrencies } from '../numbers/cldr-currencies.js';
import { type CldrNumbers, forSystem, readNumbers, type Strings, systemsOf } from '../numbers/cldr-numbers.js';
import { compactEntries } from '../numbers/compact-formats.js';
import { CURRENCY_NAMES, UNITS } from '../numbers/shared-packs.js';
import type { Output } from '../output.js';
import { packFiles } from '../packs/pack-files.js';
import { encodeForms } from '../packs/plural-forms.js';

export default function numberFormat(): Output {
  return packFiles({ kind: 'number-format', sectionsOf, privateNeeds: [CURRENCY_NAMES, UNITS] });
}

function sectionsOf(tag: string): string[][] {
  const numbers = readNumbers(tag);
  const currencies = readCurrencies(tag);
  const byCurrency = (entryOf: (currency: Partial<Strings>, code: string) => string): string[] =>
    currencyCodes.map((code) => entryOf(currencies[code] ?? {}, code));
  const unless = (text: string | undefined, fallback: string): string => (text === fallback ? '' : (text ?? ''));
  const namePatterns = {
    ...forSystem(numbers, 'currencyFormats', 'latn'),
    ...forSystem(numbers, 'currencyFormats', numbers.defaultNumberingSystem),
  };
  return [
    byCurrency(({ symbol }, code) => unless(symbol, code)),
    byCurrency((currency, code) => unless(currency['symbol-alt-narrow'], currency.symbol ?? code)),
    byCurrency((currency, code) =>
      encodeForms((form) => {
        const name = currency[`displayName-count-${form}`];
        return name && toEdit(currency.displayName ?? code, name);
      }),
    ),
    byCurrency((_, code) => currencyFormat(tag, currencies, code)),
    [currencyFormat(tag, currencies, localCurrency(tag))],
    [encodeForms((form) => namePatterns[`unitPattern-count-${form}`])],
    ...systemsOf(tag, numbers).flatMap((system) => compactSections(numbers, system)),
  ];
}

function compactSections(numbers: CldrNumbers, system: string): string[][] {
  return COMPACT_STYLES.map((style) => {
    const entries = compactEntries(numbers, system, style);
    return system !== 'latn' && entries.join() === compactEntries(numbers, 'latn', style).join() ? [] : entries;
  });
}

/** As in ICU, separators that the currency does not state are those of the locale that states its pattern. */
function currencyFormat(tag: string, currencies: Currencies, code: string): string {
  const { pattern, decimal, group } = currencies[code] ?? {};
  if (!pattern && !decimal && !group) return '';
  const inherited = readCurrencies(parentOf(tag));
  if (
    JSON.stringify([pattern, decimal, group]) ===
    JSON.stringify([inherited[code]?.pattern, inherited[code]?.decimal, inherited[code]?.group])
  ) {
    return currencyFormat(parentOf(tag), inherited, code);
  }
  const numbers = readNumbers(tag);
  const symbols = forSystem(numbers, 'symbols', 'latn');
  return [
    pattern ?? forSystem(numbers, 'currencyFormats', 'latn')?.standard,
    decimal ?? symbols?.decimal,
    group ?? symbols?.group,
  ].join(FORM_MARK);
}
