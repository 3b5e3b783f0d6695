import { Intl } from 'anyintl';
import { expect, test } from 'vitest';
import { allLocales } from '../differential/random.js';
import { DATE_FIELDS, DURATION_UNITS, TIME_UNITS, ZONE_STYLES } from './services.js';

/** Every combination of the options' values. */
function product(table) {
  return Object.entries(table).reduce(
    (rows, [name, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))),
    [{}],
  );
}

const WIDTHS = ['long', 'short', 'narrow'];
const LENGTHS = [undefined, 'full', 'long', 'medium', 'short'];
// Between them, these take every plural category of every language.
const COUNTS = [0, 1, 2, 3, 6, 11, 21, 1.5, 1e6];
const MAGNITUDES = Array.from({ length: 14 }, (_, power) => [1, 2, 5, 1.5].map((n) => n * 10 ** (power + 3))).flat();
const UNITS = Intl.supportedValuesOf('unit');
// A Chinese leap month.
const TIME = Date.UTC(2020, 4, 25, 17, 5, 9);
const SPANS = [7e4, 3e7, 2e8, 4e9, 4e10];

const numbers = (values) => (format) => [...values.map(format.format), format.formatRange(values[1], values[3])];
const dates = (format) => [format.format(TIME), ...SPANS.map((span) => format.formatRange(TIME, TIME + span))];
const names = (type, codes) => [
  `names of a ${type}`,
  'DisplayNames',
  { type: [type], style: WIDTHS },
  (finder) => codes.map((code) => finder.of(code)),
];

// ../intl/date-time-format/every-locale.test.js adds the odd months and the eras of each calendar.
test.each([
  [
    'numbers',
    'NumberFormat',
    { style: ['decimal', 'percent'], notation: ['standard', 'scientific'], signDisplay: ['auto', 'always'] },
    numbers([-1234567.891, 0, Infinity, 0]),
  ],
  [
    'compact numbers',
    'NumberFormat',
    { notation: ['compact'], compactDisplay: ['short', 'long'], style: ['decimal', 'currency'], currency: ['EUR'] },
    numbers(MAGNITUDES),
  ],
  [
    'prices',
    'NumberFormat',
    {
      style: ['currency'],
      currency: ['USD', 'JPY', 'XYZ'],
      currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
      currencySign: ['standard', 'accounting'],
    },
    numbers([-5, ...COUNTS]),
  ],
  [
    'units',
    'NumberFormat',
    { style: ['unit'], unit: [...UNITS, 'mile-per-hour', 'byte-per-day', 'liter-per-acre'], unitDisplay: WIDTHS },
    numbers(COUNTS),
  ],
  [
    'plurals',
    'PluralRules',
    { type: ['cardinal', 'ordinal'] },
    (rules) => COUNTS.flatMap((n) => [rules.select(n), rules.selectRange(1, n)]),
  ],
  ['date and time styles', 'DateTimeFormat', { dateStyle: LENGTHS, timeStyle: LENGTHS, timeZone: ['UTC'] }, dates],
  [
    'date styles in every calendar',
    'DateTimeFormat',
    { calendar: Intl.supportedValuesOf('calendar'), dateStyle: LENGTHS.slice(1), timeZone: ['UTC'] },
    (format) => [format.format(TIME)],
  ],
  [
    'zone names',
    'DateTimeFormat',
    { timeZone: ['Europe/Berlin', 'Asia/Kathmandu', '-03:30'], timeZoneName: ZONE_STYLES },
    (format) => [format.format(TIME)],
  ],
  [
    'relative times',
    'RelativeTimeFormat',
    { style: WIDTHS, numeric: ['always', 'auto'] },
    (format) => TIME_UNITS.flatMap((unit) => COUNTS.flatMap((n) => [format.format(n, unit), format.format(-n, unit)])),
  ],
  [
    'lists',
    'ListFormat',
    { style: WIDTHS, type: ['conjunction', 'disjunction', 'unit'] },
    (format) => ['a', 'ab', 'abc', 'abcd'].map((letters) => format.format(letters)),
  ],
  [
    'durations',
    'DurationFormat',
    { style: [...WIDTHS, 'digital'] },
    (format) => [1, 2, -5].map((n) => format.format(Object.fromEntries(DURATION_UNITS.map((unit) => [unit, n])))),
  ],
  names('language', ['de', 'en-GB', 'sr-Cyrl-ME-1996', 'qqq-QQ']),
  names('region', ['US', '419', 'QQ']),
  names('script', ['Hans', 'Qaaa']),
  names('currency', ['EUR', 'XYZ']),
  names('calendar', Intl.supportedValuesOf('calendar')),
  names('dateTimeField', DATE_FIELDS),
  [
    'collation',
    'Collator',
    { usage: ['sort', 'search'] },
    ({ compare }) => [compare('1', '2') < 0 && compare('é', 'e\u0301') === 0 && 'in order'],
  ],
  [
    'segmentation',
    'Segmenter',
    { granularity: ['grapheme', 'word', 'sentence'] },
    (segmenter) => Array.from(segmenter.segment('A b. C'), (data) => data.segment),
  ],
])('every locale has %s', (_, name, table, textsOf) => {
  const isFaulty = (text) => typeof text !== 'string' || !text || /undefined|null\b|NaN|[{}¤|]/.test(text);
  const faults = allLocales.flatMap((locale) =>
    product(table).flatMap((options) =>
      textsOf(new Intl[name](locale, options))
        .filter(isFaulty)
        .map((text) => ({ locale, options, text })),
    ),
  );
  expect(faults.slice(0, 5)).toEqual([]);
});

test('every locale answers every question of Locale', () => {
  for (const tag of allLocales) {
    const locale = new Intl.Locale(tag).maximize();
    const lists = ['getCalendars', 'getCollations', 'getHourCycles', 'getNumberingSystems'].map((get) => locale[get]());
    expect(
      lists.map((list) => list.length > 0 && list.every(Boolean)),
      tag,
    ).toEqual([true, true, true, true]);
    expect(`${locale.getTextInfo().direction} ${locale.getWeekInfo().firstDay}`, tag).toMatch(/^(ltr|rtl) [1-7]$/);
    for (const collation of locale.getCollations()) {
      expect(new Intl.Collator(tag, { collation }).compare('1', '2'), `${tag} ${collation}`).toBe(-1);
    }
  }
});
