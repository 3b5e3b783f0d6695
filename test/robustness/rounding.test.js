import { NumberFormat, PluralRules } from 'anyintl';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROUNDING_MODES as MODES } from './services.js';

const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];

/** A value is `digits` times ten to the power of `exponent`. A double stands for the digits that `String` gives. */
function exactly(value, shift = 0) {
  const [, sign, whole, fraction, exponent = 0] = /^([+-]?)(\d*)\.?(\d*)(?:e(.+))?$/.exec(String(value));
  const digits = BigInt(whole + fraction);
  const power = Number(exponent) - fraction.length + shift;
  const magnitude = digits ? String(digits).length - 1 + power : 0;
  return { negative: sign === '-' || Object.is(value, -0), digits, exponent: power, magnitude };
}

/** To a multiple of `increment` units of the decimal place `places`, with BigInt alone. */
function roundTo({ negative, digits, exponent }, places, mode, increment = 1) {
  const scale = exponent + places;
  const numerator = digits * 10n ** BigInt(Math.max(scale, 0));
  const step = BigInt(increment) * 10n ** BigInt(Math.max(-scale, 0));
  const below = numerator / step;
  const twiceRest = 2n * (numerator % step);
  const direction = mode.replace('half', '').toLowerCase();
  const leans = { ceil: !negative, floor: negative, expand: true, trunc: false, even: below % 2n === 1n }[direction];
  const goesUp = twiceRest > 0n && (mode.startsWith('half') && twiceRest !== step ? twiceRest > step : leans);
  return { negative, units: (goesUp ? below + 1n : below) * BigInt(increment), places };
}

function toSignificant(number, count, mode) {
  const { negative, units, places } = roundTo(number, count - 1 - number.magnitude, mode);
  return String(units).length > count
    ? { negative, units: units / 10n, places: places - 1 }
    : { negative, units, places };
}

function print({ negative, units, places }) {
  const text = String(units * 10n ** BigInt(Math.max(-places, 0))).padStart(places + 1, '0');
  return (negative ? '-' : '') + (places > 0 ? `${text.slice(0, -places)}.${text.slice(-places)}` : text);
}

const withoutZeros = (text) => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);

// Runs of 0 and 9 around a 5 make ties, near ties and carries.
const digitsOf = (maxLength) => fc.string({ unit: fc.constantFrom(...'00009999555412378'), maxLength, size: 'max' });
const decimal = (length, exponent) =>
  fc
    .tuple(fc.constantFrom('', '-'), digitsOf(length), digitsOf(length), fc.constantFrom('', '5'), exponent)
    .map(([sign, whole, fraction, tie, power]) => `${sign}${whole || 0}.${fraction}${tie}${power ? `e${power}` : ''}`);
const value = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.bigInt()),
  decimal(4, fc.constant(0)).map(Number),
  decimal(10, fc.integer({ min: -8, max: 8 })).map(Number),
  decimal(4, fc.constant(0)),
  decimal(30, fc.integer({ min: -250, max: 250 })),
);
const values = fc.array(value, { minLength: 30, maxLength: 30 });
const places = fc.oneof({ arbitrary: fc.nat(4), weight: 4 }, fc.nat(25), fc.nat(100));
const significant = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 21 }));
const formatter = (options) => new NumberFormat('en', { useGrouping: false, ...options });

test.each(MODES)('%s to fraction digits equals exact arithmetic, at every increment', (roundingMode) => {
  for (const roundingIncrement of INCREMENTS) {
    const property = fc.property(places, fc.constantFrom(0, 2), values, (count, shift, inputs) => {
      const digits = { minimumFractionDigits: count, maximumFractionDigits: count, roundingMode, roundingIncrement };
      const { format } = formatter({ ...digits, style: shift ? 'percent' : 'decimal' });
      const exact = (input) => print(roundTo(exactly(input, shift), count, roundingMode, roundingIncrement));
      expect(inputs.map((input) => format(input).replace('%', ''))).toEqual(inputs.map(exact));
    });
    fc.assert(property, { seed: roundingIncrement, numRuns: roundingIncrement === 1 ? 100 : 8 });
  }
});

test.each(MODES)('%s to significant digits equals exact arithmetic, at every priority', (roundingMode) => {
  const priority = fc.constantFrom('auto', 'morePrecision', 'lessPrecision');
  const property = fc.property(significant, places, priority, values, (count, fraction, roundingPriority, inputs) => {
    const digits = { maximumSignificantDigits: count, maximumFractionDigits: fraction };
    const { format } = formatter({ ...digits, roundingMode, roundingPriority });
    const exact = (input) => {
      const precise = toSignificant(exactly(input), count, roundingMode);
      const wins = roundingPriority === 'auto' || precise.places >= fraction === (roundingPriority === 'morePrecision');
      return withoutZeros(print(wins ? precise : roundTo(exactly(input), fraction, roundingMode)));
    };
    expect(inputs.map(format)).toEqual(inputs.map(exact));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('the default formats equal exact arithmetic, grouped', () => {
  const [plain, price] = [{}, { style: 'currency', currency: 'USD' }].map((options) => new NumberFormat('en', options));
  const rounded = (input, count) =>
    print(roundTo(exactly(input), count, 'halfExpand')).replace(/\d+/, (whole) => whole.replace(/\B(?=(...)+$)/g, ','));
  const property = fc.property(values, (inputs) => {
    expect(inputs.map(plain.format)).toEqual(inputs.map((input) => withoutZeros(rounded(input, 3))));
    expect(inputs.map(price.format)).toEqual(inputs.map((input) => rounded(input, 2).replace(/\d/, '$$$&')));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test('scientific notation equals exact arithmetic', () => {
  const property = fc.property(significant, fc.constantFrom(...MODES), values, (count, roundingMode, inputs) => {
    const { format } = formatter({ notation: 'scientific', maximumSignificantDigits: count, roundingMode });
    const exact = (input) => {
      const rounded = toSignificant(exactly(input), count, roundingMode);
      return `${withoutZeros(print({ ...rounded, places: count - 1 }))}E${count - 1 - rounded.places}`;
    };
    expect(inputs.map(format)).toEqual(inputs.map(exact));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a plural category is that of the exactly rounded number', () => {
  const property = fc.property(fc.nat(3), fc.constantFrom(...MODES), values, (count, roundingMode, inputs) => {
    const rules = new PluralRules('pl', { maximumFractionDigits: count, roundingMode });
    const exact = (input) => {
      const shown = withoutZeros(print(roundTo(exactly(input), count, roundingMode))).replace('-', '');
      return shown.includes('.') ? 'other' : shown === '1' ? 'one' : /(^|[^1])[2-4]$/.test(shown) ? 'few' : 'many';
    };
    expect(inputs.map((input) => rules.select(input))).toEqual(inputs.map(exact));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
