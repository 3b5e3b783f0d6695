import { numberExcuses, numberRangeExcuses } from '../excuses/numbers.js';
import { pluralExcuses } from '../excuses/plurals.js';
import { allLocales, code, localesWithData } from '../random.js';

const locales = localesWithData(Intl.NumberFormat);
const currencies = Intl.supportedValuesOf('currency');
const units = Intl.supportedValuesOf('unit');
const numberingSystems = Intl.supportedValuesOf('numberingSystem');

function randomNumber(random) {
  const sign = random.chance(0.2) ? -1 : 1;
  const kind = random.next();
  if (kind < 0.03) return random.pick([0, -0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY]);
  if (kind < 0.3) return sign * random.integer(0, random.pick([3, 25, 130]));
  if (kind < 0.4) return sign * Number(`${random.pick([1, 2, 5, 9.995, 9.9999, 1.5, 2.5])}e${random.integer(-4, 16)}`);
  if (kind < 0.7) return (sign * random.integer(0, 10 ** random.integer(1, 9))) / 10 ** random.integer(0, 4);
  return sign * random.next() * 10 ** random.integer(-6, 20);
}

function randomValue(random) {
  const digits = (length) => Array.from({ length }, () => random.integer(0, 9)).join('');
  if (random.chance(0.03)) return BigInt(digits(random.integer(1, 25)));
  if (random.chance(0.05))
    return `${random.pick(['', '-'])}${digits(random.integer(1, 18))}.${digits(random.integer(1, 12))}`;
  return random.chance(0.005) ? Number.NaN : randomNumber(random);
}

function digitOptions(random) {
  const options = random.options(
    {
      minimumIntegerDigits: [1, 2, 5],
      minimumFractionDigits: [0, 1, 2],
      maximumFractionDigits: [0, 2, 3, 6],
      minimumSignificantDigits: [1, 2, 3],
      maximumSignificantDigits: [1, 3, 4, 12],
      roundingMode: 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' '),
      roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
      trailingZeroDisplay: ['auto', 'stripIfInteger'],
    },
    0.15,
  );
  if (!random.chance(0.05)) return options;
  const places = random.integer(0, 3);
  const roundingIncrement = random.pick([2, 5, 10, 20, 25, 50, 100, 250, 5000]);
  return {
    roundingMode: options.roundingMode,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    roundingIncrement,
  };
}

function styleOptions(random) {
  const style = random.pick(['decimal', 'percent', 'currency', 'currency', 'unit']);
  if (style === 'currency') {
    const looks = {
      currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
      currencySign: ['standard', 'accounting'],
    };
    const currency = random.pick(random.chance(0.4) ? ['USD', 'EUR', 'JPY'] : currencies);
    return { style, currency, ...random.options(looks, 0.6) };
  }
  if (style !== 'unit') return { style };
  const unit = random.chance(0.25) ? `${random.pick(units)}-per-${random.pick(units)}` : random.pick(units);
  return { style, unit, unitDisplay: random.pick(['short', 'long', 'narrow']) };
}

const notations = { notation: ['scientific', 'engineering', 'compact', 'compact'], compactDisplay: ['short', 'long'] };

function numberFormat(random) {
  const options = {
    ...styleOptions(random),
    ...digitOptions(random),
    ...random.options(notations, 0.4),
    ...random.options(
      { useGrouping: [true, false, 'min2', 'auto'], signDisplay: ['never', 'always', 'exceptZero', 'negative'] },
      0.2,
    ),
    ...random.options(
      { numberingSystem: random.chance(0.5) ? ['latn', 'arab', 'arabext', 'deva'] : numberingSystems },
      0.1,
    ),
  };
  return `new Intl.NumberFormat(${code(random.pick(locales))}, ${code(options)})`;
}

const pluralLocales = Intl.PluralRules.supportedLocalesOf(allLocales);

export default [
  {
    name: 'numbers',
    floor: 99.9,
    rawFloor: 99,
    excuses: numberExcuses,
    call(random) {
      const method = random.pick(['format', 'format', 'formatToParts']);
      return `${numberFormat(random)}.${method}(${code(randomValue(random))})`;
    },
  },
  {
    name: 'number-ranges',
    floor: 99.9,
    rawFloor: 99,
    excuses: numberRangeExcuses,
    call(random) {
      const start = randomNumber(random);
      const end = random.chance(0.1) ? start : random.chance(0.5) ? start * (1 + random.next()) : randomNumber(random);
      const format = numberFormat(random);
      const call = `(${code(start)}, ${code(end)})`;
      if (random.chance(0.6)) return `${format}.formatRange${call}`;
      // V8 shifts `source` by one character after the space that follows a shared currency code.
      const fields = format.includes('"currency"') ? '.map(({ type, value }) => ({ type, value }))' : '';
      return `${format}.formatRangeToParts${call}${fields}`;
    },
  },
  {
    name: 'plurals',
    floor: 99.9,
    rawFloor: 99.5,
    excuses: pluralExcuses,
    call(random) {
      const options = {
        type: random.pick(['cardinal', 'cardinal', 'ordinal']),
        ...digitOptions(random),
        ...random.options(notations, 0.2),
      };
      const rules = `new Intl.PluralRules(${code(random.pick(pluralLocales))}, ${code(options)})`;
      // V8's other resolved options differ from the standard's, which test262 checks.
      if (random.chance(0.1)) return `${rules}.resolvedOptions().pluralCategories`;
      const method = random.pick(['select', 'select', 'select', 'selectRange']);
      return `${rules}.${method}(${code(randomNumber(random))}, ${code(randomNumber(random))})`;
    },
  },
];
