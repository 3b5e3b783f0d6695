import { Intl } from 'anyintl';
import fc from 'fast-check';
import { allLocales } from '../differential/random.js';

const words = (text) => text.split(' ');
const WIDTHS = words('long short narrow');
const DIGITS = words('numeric 2-digit');
const LENGTHS = words('full long medium short');
const BOOLEANS = [true, false];
const numberingSystem = Intl.supportedValuesOf('numberingSystem');
const units = Intl.supportedValuesOf('unit');

export const ROUNDING_MODES = words('ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven');
export const DURATION_UNITS = words(
  'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds',
);
export const TIME_UNITS = words('second minute hour day week month quarter year');
export const ZONE_STYLES = words('short long shortOffset longOffset shortGeneric longGeneric');
export const DATE_FIELDS = words(
  'era year quarter month weekOfYear weekday day dayPeriod hour minute second timeZoneName',
);

const rounding = {
  notation: words('standard scientific engineering compact'),
  compactDisplay: words('short long'),
  minimumIntegerDigits: [1, 3, 21],
  minimumFractionDigits: [0, 1, 2],
  maximumFractionDigits: [2, 5, 100],
  minimumSignificantDigits: [1, 2],
  maximumSignificantDigits: [2, 4, 21],
  roundingMode: ROUNDING_MODES,
  roundingPriority: words('auto morePrecision lessPrecision'),
  trailingZeroDisplay: words('auto stripIfInteger'),
};
const numberLooks = {
  numberingSystem,
  currencyDisplay: words('symbol narrowSymbol code name'),
  currencySign: words('standard accounting'),
  unitDisplay: WIDTHS,
  useGrouping: [...BOOLEANS, 'min2', 'auto', 'always'],
  signDisplay: words('auto never always exceptZero negative'),
};
const numberStyle = {
  style: words('decimal percent currency unit'),
  currency: [...Intl.supportedValuesOf('currency'), 'xyz'],
  unit: units.flatMap((unit, i) => [unit, `${unit}-per-${units[(i * 7) % units.length]}`]),
};
const increment = { roundingIncrement: [2, 25, 5000], minimumFractionDigits: [2], maximumFractionDigits: [2] };
const clock = {
  calendar: Intl.supportedValuesOf('calendar'),
  numberingSystem,
  hour12: BOOLEANS,
  hourCycle: words('h11 h12 h23 h24'),
  timeZone: [...Intl.supportedValuesOf('timeZone'), 'us/eastern', '+05:45', '-0300'],
};
const dateFields = {
  weekday: WIDTHS,
  era: WIDTHS,
  year: DIGITS,
  month: [...DIGITS, ...WIDTHS],
  day: DIGITS,
  dayPeriod: WIDTHS,
  hour: DIGITS,
  minute: DIGITS,
  second: DIGITS,
  fractionalSecondDigits: [1, 2, 3],
  timeZoneName: ZONE_STYLES,
  formatMatcher: ['basic', 'best fit'],
};
const duration = {
  numberingSystem,
  fractionalDigits: [0, 2, 9],
  ...Object.fromEntries(DURATION_UNITS.slice(0, 4).map((unit) => [unit, WIDTHS])),
  ...Object.fromEntries(DURATION_UNITS.slice(0, 7).map((unit) => [`${unit}Display`, ['auto', 'always']])),
};
const naming = { style: WIDTHS, fallback: ['code', 'none'], languageDisplay: ['dialect', 'standard'] };

const finite = fc.oneof(
  fc.integer({ min: -3, max: 120 }),
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const number = fc.oneof({ arbitrary: finite, weight: 8 }, fc.bigInt(), fc.constantFrom(Infinity, -Infinity, '1234.50'));
const time = fc.oneof(fc.integer({ min: -4e12, max: 4e12 }), fc.integer({ min: -8e15, max: 8e15 }));
const span = fc.constantFrom(0, 500, 7e4, 4e6, 5e7, 3e8, 6e9, 7e10, -3e8);
const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom('{0}', '{1}', '$&', 'ภาษาไทย', '日本語です'),
);
const durations = fc
  .tuple(
    fc.dictionary(fc.constantFrom(...DURATION_UNITS), fc.oneof(fc.nat(70), fc.nat()), { minKeys: 1 }),
    fc.boolean(),
  )
  .map(([sizes, isNegative]) =>
    Object.fromEntries(Object.entries(sizes).map(([unit, n]) => [unit, isNegative ? -n : n])),
  );
const formatting = (input, range) => ({ format: input, formatToParts: input, ...range });
const ranging = (ends) => ({ formatRange: ends, formatRangeToParts: ends });
const one = (input) => fc.tuple(input);
const named = (type, codes) => ({
  name: 'DisplayNames',
  required: { type: [type] },
  optional: naming,
  methods: { of: one(fc.constantFrom(...codes)) },
});
const numberMethods = formatting(one(number), ranging(fc.tuple(number, number)));
const pluralMethods = { select: one(number), selectRange: fc.tuple(number, number) };
const dateMethods = formatting(
  one(time),
  ranging(fc.tuple(time, span).map(([start, length]) => [start, start + length])),
);

/** The ways to make each service. Within a row, any choice of options is valid. `methods` has their arguments. */
export const SERVICES = [
  { name: 'NumberFormat', required: numberStyle, optional: { ...numberLooks, ...rounding }, methods: numberMethods },
  { name: 'NumberFormat', required: { ...numberStyle, ...increment }, optional: numberLooks, methods: numberMethods },
  { name: 'PluralRules', optional: { type: ['cardinal', 'ordinal'], ...rounding }, methods: pluralMethods },
  { name: 'DateTimeFormat', optional: { ...clock, ...dateFields }, methods: dateMethods },
  { name: 'DateTimeFormat', optional: { ...clock, dateStyle: LENGTHS, timeStyle: LENGTHS }, methods: dateMethods },
  {
    name: 'RelativeTimeFormat',
    optional: { numberingSystem, style: WIDTHS, numeric: ['always', 'auto'] },
    methods: formatting(fc.tuple(finite, fc.constantFrom(...TIME_UNITS))),
  },
  {
    name: 'ListFormat',
    optional: { type: words('conjunction disjunction unit'), style: WIDTHS },
    methods: formatting(one(fc.array(text, { maxLength: 5 }))),
  },
  {
    name: 'DurationFormat',
    optional: { ...duration, style: [...WIDTHS, 'digital'] },
    methods: formatting(one(durations)),
  },
  {
    name: 'DurationFormat',
    required: { seconds: DIGITS },
    optional: { ...duration, hours: [...WIDTHS, ...DIGITS], minutes: DIGITS },
    methods: formatting(one(durations)),
  },
  named('language', [...allLocales, 'qqq-Qaaa-QQ-1996']),
  named('region', ['us', 'UK', '419', 'QQ']),
  named('script', ['latn', 'Hant', 'Qaaa']),
  named('currency', numberStyle.currency),
  named('calendar', clock.calendar),
  named('dateTimeField', DATE_FIELDS),
  {
    name: 'Collator',
    optional: {
      usage: ['sort', 'search'],
      collation: Intl.supportedValuesOf('collation'),
      sensitivity: words('base accent case variant'),
      caseFirst: words('upper lower false'),
      numeric: BOOLEANS,
      ignorePunctuation: BOOLEANS,
    },
    methods: { compare: fc.tuple(text, text) },
  },
  { name: 'Segmenter', optional: { granularity: words('grapheme word sentence') }, methods: { segment: one(text) } },
].map((row) => ({ required: {}, ...row, optional: { localeMatcher: ['lookup', 'best fit'], ...row.optional } }));

export const EXTENSIONS = words(
  '-u-nu-arab -u-ca-hebrew-hc-h11 -u-hc-h24 -u-co-phonebk-kf-upper-kn -u-ca-roc-nu-thai-x-a',
);

/** Calls a method, and turns what `segment` gives into a list. */
export function invoke(service, method, args) {
  const result = service[method](...args);
  return method === 'segment' ? Array.from(result) : result;
}
