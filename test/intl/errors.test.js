import { Intl } from 'anyintl';
import { expect, test } from 'vitest';

const numbers = (options) => () => new Intl.NumberFormat('en', options);

test.each([
  [
    () => new Intl.Locale('en_US'),
    RangeError,
    'Invalid language tag "en_US": expected subtags of 1 to 8 ASCII letters or digits, joined by "-", as in "en-US"',
  ],
  [() => new Intl.Locale('de-1996-1996'), RangeError, 'the variant "1996" is repeated'],
  [() => new Intl.Locale('en-US-GB'), RangeError, 'the subtag "gb" is not allowed in its place'],
  [() => new Intl.Locale(`en-x${'-a'.repeat(5000)}`), RangeError, 'longer than 10000 characters'],
  [() => new Intl.Locale('en', { region: 'USA' }), RangeError, 'Invalid region "USA": expected 2 letters or 3 digits'],
  [() => new Intl.PluralRules([1]), TypeError, 'Invalid locale 1: expected a string or a Locale'],
  [
    () => new Intl.PluralRules('en', { type: 'count' }),
    RangeError,
    'Invalid type "count": expected one of "cardinal", "ordinal"',
  ],
  [
    numbers({ maximumFractionDigits: 101 }),
    RangeError,
    'Invalid maximumFractionDigits 101: expected a number from 0 to 100',
  ],
  [
    numbers({ minimumFractionDigits: 3, maximumFractionDigits: 1 }),
    RangeError,
    'Invalid maximumFractionDigits 1: expected a number from 3 to 100',
  ],
  [numbers({ style: 'currency' }), TypeError, 'needs the option currency'],
  [numbers({ currency: '€' }), RangeError, 'Invalid currency "€": expected a code of three letters'],
  [numbers({ unit: 'acre bit' }), RangeError, 'Invalid unit "acre bit": expected one of these'],
  [numbers({ roundingIncrement: 3 }), RangeError, 'Invalid roundingIncrement 3: expected one of 1, 2, 5'],
  [numbers({ roundingIncrement: 5, maximumSignificantDigits: 2 }), TypeError, 'Invalid roundingIncrement 5'],
  [() => new Intl.NumberFormat('en').formatRange(1, 'x'), RangeError, 'its end is not a number'],
  [
    () => new Intl.RelativeTimeFormat('en').format(1, 'decade'),
    RangeError,
    'Invalid unit "decade": expected one of "second"',
  ],
  [() => new Intl.ListFormat('en').format(['a', 2]), TypeError, 'Invalid list item 2: expected a string'],
  [() => new Intl.DisplayNames('en', {}), TypeError, 'needs the option type'],
  [
    () => new Intl.DurationFormat('en').format({ hours: 1.5 }),
    RangeError,
    'Invalid hours 1.5: expected a whole number',
  ],
  [() => new Intl.DurationFormat('en').format({ hours: 1, days: -1 }), RangeError, 'different signs'],
  [() => Intl.supportedValuesOf('constructor'), RangeError, 'Invalid key "constructor": expected one of "calendar"'],
])('%#: %s', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
