import { RelativeTimeFormat } from 'anyintl';
import { expect, test } from 'vitest';

const auto = { numeric: 'auto' };

test.each([
  ['en', {}, -1, 'day', '1 day ago'],
  ['en', {}, -0, 'seconds', '0 seconds ago'],
  ['en', { style: 'narrow' }, 1234.5678, 'year', 'in 1,234.568y'],
  ['en', auto, 0, 'second', 'now'],
  ['de', auto, 2, 'day', 'übermorgen'],
  ['de', auto, 0.999, 'day', 'in 0,999 Tagen'],
  ['pl', {}, 5, 'month', 'za 5 miesięcy'],
  ['ar', {}, 2, 'day', 'خلال يومين'],
  ['en', { numberingSystem: 'thai' }, 3, 'week', 'in ๓ weeks'],
])('%s %j formats %d %s as %s', (locale, options, value, unit, expected) => {
  expect(new RelativeTimeFormat(locale, options).format(value, unit)).toBe(expected);
});

test('the parts of the number name its unit', () => {
  expect(new RelativeTimeFormat('en').formatToParts(3, 'days')).toEqual([
    { type: 'literal', value: 'in ' },
    { type: 'integer', value: '3', unit: 'day' },
    { type: 'literal', value: ' days' },
  ]);
});
