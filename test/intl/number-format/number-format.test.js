import { NumberFormat } from 'anyintl';
import { expect, test } from 'vitest';

const usd = { style: 'currency', currency: 'USD' };
const unit = (name, unitDisplay) => ({ style: 'unit', unit: name, unitDisplay });

// In the expected texts, _ is a no-break space.
const withSpaces = (text) => text.replaceAll('_', '\u00a0');

test.each([
  ['en', {}, 1234567.8915, '1,234,567.892'],
  ['en', {}, -0, '-0'],
  ['en', {}, 1e21, '1,000,000,000,000,000,000,000'],
  ['en', {}, '0x1fffffffffffffffff', '590,295,810,358,705,651,711'],
  ['en', {}, ' +00012345678901234567.50e-1 ', '1,234,567,890,123,456.75'],
  ['en', {}, '1e400', '∞'],
  ['en', {}, '-1e-400', '-0'],
  ['en', { maximumFractionDigits: 2 }, 1.005, '1.01'],
  ['en', { maximumFractionDigits: 0, roundingMode: 'halfEven' }, 2.5, '2'],
  ['en', { maximumFractionDigits: 2, minimumFractionDigits: 2, roundingIncrement: 5 }, 99999.98, '100,000.00'],
  ['en', { minimumSignificantDigits: 3 }, 0, '0.00'],
  ['en', { minimumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' }, 5, '5'],
  ['en', { signDisplay: 'exceptZero' }, -0.0001, '0'],
  ['en', { minimumIntegerDigits: 5 }, 12, '00,012'],
  ['en-IN', {}, 123456789, '12,34,56,789'],
  ['ar-EG', {}, -1234.5, '\u061c-١٬٢٣٤٫٥'],
  ['en', { numberingSystem: 'arab' }, 1234.5, '١٬٢٣٤٫٥'],
  ['en-u-nu-mathbold', { notation: 'scientific' }, 2e12, '𝟐E𝟏𝟐'],
  ['en', { notation: 'engineering' }, 0.012345, '12.345E-3'],
  ['en', { notation: 'compact' }, 999999, '1M'],
  ['en', { notation: 'compact', useGrouping: 'auto' }, 2e15, '2000T'],
  ['nb', { ...usd, currencySign: 'accounting', signDisplay: 'never' }, -5, '5,00_USD'],
  ['ja', { notation: 'compact' }, 123456789, '1.2億'],
  ['de', { notation: 'compact', compactDisplay: 'long' }, 1e6, '1 Million'],
  ['fr', { notation: 'compact', compactDisplay: 'long' }, 1000, 'mille'],
  ['tr', { style: 'percent' }, -0.25, '-%25'],
  ['en', { ...usd, currencySign: 'accounting' }, -5, '($5.00)'],
  ['en', { ...usd, currencyDisplay: 'code' }, 5, 'USD_5.00'],
  ['en', { style: 'currency', currency: 'xyz' }, 5, 'XYZ_5.00'],
  ['en', { style: 'currency', currency: 'JPY' }, 5.5, '¥6'],
  [
    'pl',
    { style: 'currency', currency: 'PLN', currencyDisplay: 'name', maximumFractionDigits: 0 },
    5,
    '5 złotych polskich',
  ],
  ['en-IE', { ...usd, currencyDisplay: 'name' }, 5, '5.00 US dollars'],
  ['en-NL', { style: 'currency', currency: 'EUR', currencyDisplay: 'name' }, 5, '5.00 euros'],
  ['pl', unit('kilometer', 'long'), 5, '5 kilometrów'],
  ['en', unit('mile-per-hour', 'short'), 5, '5 mph'],
  ['en', unit('byte-per-acre', 'long'), 1, '1 byte per acre'],
  ['en', unit('percent-per-gram', 'short'), 3, '3%/g'],
  ['ar', unit('day', 'long'), 2, 'يومان'],
])('%s %j formats %s as %s', (locale, options, value, expected) => {
  expect(new NumberFormat(locale, options).format(value)).toBe(withSpaces(expected));
});

test.each([
  ['en', {}, 3, 5, '3–5'],
  ['en', usd, 3, 5, '$3.00 – $5.00'],
  ['de', usd, 3, 5, '3,00–5,00_$'],
  ['en', { ...usd, currencyDisplay: 'code' }, 3, Number.POSITIVE_INFINITY, 'USD_3.00–∞'],
  ['en-ZA', { style: 'currency', currency: 'ZAR', maximumFractionDigits: 0 }, 3, 5, 'R_3 – R_5'],
  ['en', usd, 2.999, 3.001, '~$3.00'],
  ['en', unit('meter', 'long'), 0, 1, '0–1 meters'],
  ['bn', { numberingSystem: 'latn' }, 1, 2, '1–2'],
  ['en', { signDisplay: 'never' }, -5, 5, '~5'],
])('%s %j formats the range %s to %s as %s', (locale, options, start, end, expected) => {
  expect(new NumberFormat(locale, options).formatRange(start, end)).toBe(withSpaces(expected));
});

test('the parts of a range name their sources', () => {
  const parts = new NumberFormat('en', {
    ...usd,
    currencyDisplay: 'code',
    maximumFractionDigits: 0,
  }).formatRangeToParts(3, 5);
  expect(parts.map(Object.values)).toEqual([
    ['currency', 'USD', 'shared'],
    ['literal', '\u00a0', 'shared'],
    ['integer', '3', 'startRange'],
    ['literal', '–', 'shared'],
    ['integer', '5', 'endRange'],
  ]);
});

test('resolved options keep what was asked for', () => {
  const options = new NumberFormat('en', {
    notation: 'compact',
    trailingZeroDisplay: 'stripIfInteger',
  }).resolvedOptions();
  expect(options).toMatchObject({ roundingPriority: 'morePrecision', trailingZeroDisplay: 'stripIfInteger' });
});
