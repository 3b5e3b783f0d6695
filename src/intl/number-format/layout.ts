/** The sections of a `number-format` pack. Those about currencies are in the order of `currencyCodes`. */
export const NumberSection = {
  /** Empty where the symbol is the code. */
  CurrencySymbols: 0,
  /** Empty where it is the symbol. */
  NarrowSymbols: 1,
  /** Plural forms. An empty form is the name in the `currency-names` pack. */
  CurrencyPlurals: 2,
  /** The pattern, decimal separator and group separator of a currency that has its own, joined by `FORM_MARK`. */
  CurrencyFormats: 3,
  /** That entry for the currency of the locale's region. ICU uses it for every currency that has none. */
  LocalFormat: 4,
  /** The plural forms of the pattern that joins an amount and a currency's name. */
  NamePattern: 5,
  /**
   * `COMPACT_STYLES` for each numbering system of the `number-symbols` pack: plural forms by magnitude. An empty
   * section is the same as `latn`'s.
   */
  FirstCompact: 6,
} as const;

export const COMPACT_STYLES = ['short', 'long', 'currency'] as const;

/** The sections of a `units` pack, one of each for each of `WIDTHS`. An empty entry is the same as `short`'s. */
export const UnitSection = {
  /** Plural forms, in the order of `SIMPLE_UNITS` and then `NAMED_COMPOUND_UNITS`. */
  FirstPatterns: 0,
  /** What divides by each of `SIMPLE_UNITS`: `{0}/h`. */
  FirstDivisors: 3,
} as const;

/** ECMA-402's sanctioned single units. */
export const SIMPLE_UNITS =
  'acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit gigabyte gram hectare hour ' +
  'inch kilobit kilobyte kilogram kilometer liter megabit megabyte meter microsecond mile mile-scandinavian ' +
  'milliliter millimeter millisecond minute month nanosecond ounce percent petabyte pound second stone terabit ' +
  'terabyte week yard year';

/** The quotients of those for which CLDR has names of their own. */
export const NAMED_COMPOUND_UNITS =
  'kilometer-per-hour liter-per-kilometer meter-per-second mile-per-gallon mile-per-hour';
