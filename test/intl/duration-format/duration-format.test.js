import { DurationFormat } from 'anyintl';
import { expect, test } from 'vitest';

const digital = { style: 'digital' };

test.each([
  ['en', {}, { hours: 2, minutes: 30 }, '2 hr, 30 min'],
  ['en', { style: 'long' }, { days: -1, hours: -2 }, '-1 day, 2 hours'],
  ['pl', { style: 'long' }, { years: 5, months: 2 }, '5 lat i 2 miesiące'],
  ['en', {}, { seconds: 0 }, ''],
  ['en', digital, { days: 1, seconds: 5 }, '1 day, 0:00:05'],
  ['en', digital, { seconds: -5 }, '-0:00:05'],
  ['fi', digital, { hours: 1 }, '1.00.00'],
  ['en', { ...digital, fractionalDigits: 2 }, { seconds: 1, milliseconds: 999 }, '0:00:01.99'],
  ['en', digital, { seconds: Number.MAX_SAFE_INTEGER, nanoseconds: 1 }, '0:00:9007199254740991.000000001'],
  ['en', digital, { nanoseconds: 2 ** 80 }, '0:00:1208925819614629.174706176'],
  ['en', { seconds: 'numeric' }, { minutes: 3, seconds: 7 }, '3 min, 7'],
  ['en', { ...digital, hoursDisplay: 'auto' }, { days: 1, seconds: 7 }, '1 day, 00:07'],
  ['bn-BD', { ...digital, numberingSystem: 'latn' }, { hours: 2, minutes: 7, seconds: 9 }, '2:07:09'],
])('%s %j formats %j as %s', (locale, options, duration, expected) => {
  expect(new DurationFormat(locale, options).format(duration)).toBe(expected);
});

test('parts name their units, but for what joins them', () => {
  const parts = new DurationFormat('en', { style: 'narrow', minutes: 'numeric' }).formatToParts({
    hours: 1,
    seconds: 5,
  });
  expect(parts.map(Object.values)).toEqual([
    ['integer', '1', 'hour'],
    ['unit', 'h', 'hour'],
    ['literal', ' '],
    ['integer', '0', 'minute'],
    ['literal', ':'],
    ['integer', '05', 'second'],
  ]);
});

test('the limit of 2^53 seconds is exact', () => {
  const format = (milliseconds) =>
    new DurationFormat('en', digital).format({ seconds: Number.MAX_SAFE_INTEGER, milliseconds });
  expect(format(999)).toBe('0:00:9007199254740991.999');
  expect(() => format(1000)).toThrow(RangeError);
});
