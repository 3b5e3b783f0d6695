const digitOptions = [
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingIncrement',
  'roundingMode',
  'roundingPriority',
  'trailingZeroDisplay',
];

assert.readsOptions(
  (options) => new Intl.Locale('en', options),
  'language script region variants calendar collation firstDayOfWeek hourCycle caseFirst numeric numberingSystem'.split(
    ' ',
  ),
);
assert.readsOptions(
  (options) => new Intl.PluralRules('en', options),
  ['localeMatcher', 'type', 'notation', 'compactDisplay', ...digitOptions],
);
assert.readsOptions(
  (options) => new Intl.NumberFormat('en', options),
  [
    ...'localeMatcher numberingSystem style currency currencyDisplay currencySign unit unitDisplay notation'.split(' '),
    ...digitOptions,
    ...['compactDisplay', 'useGrouping', 'signDisplay'],
  ],
);
