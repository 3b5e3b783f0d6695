/** The sections of a `number-symbols` pack. */
export const SymbolSection = {
  /** The default numbering system. */
  General: 0,
  /** The numbering systems that have a section, `latn` first. */
  Systems: 1,
  /** `SYMBOL_FIELDS`, for each of those systems. An empty field is the same as `latn`'s. */
  FirstSystem: 2,
} as const;

export const SYMBOL_FIELDS = [
  'decimal',
  'group',
  'minusSign',
  'plusSign',
  'percentSign',
  'approximatelySign',
  'exponential',
  'infinity',
  'nan',
  'timeSeparator',
  'currencyDecimal',
  'currencyGroup',
  'minimumGroupingDigits',
  'decimalPattern',
  'percentPattern',
  'currencyPattern',
  'accountingPattern',
  'rangePattern',
] as const;
