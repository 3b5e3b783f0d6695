// Faults of the oracle in numbers. compare.js says what an excuse is.
import { createRequire } from 'node:module';
import { asAskedBy, askHost, inParts, mapText, textOf, valueOfPart, withOptions } from '../calls.js';
import { latinInCyrillic } from './names.js';

const require = createRequire(import.meta.url);

const isRange = ({ member }) => member.includes('Range');
const namesCurrency = ({ options }) => options.style === 'currency' && options.currencyDisplay === 'name';
const formatOne = (call, value, member = 'format') => askHost({ ...call, member, values: [value] });

const splitSurrogates = {
  reason: 'ICU splits the surrogate pairs of an exponent',
  cap: 0.5,
  examples: ['new Intl.NumberFormat("ff-Adlm", {"notation":"scientific"}).format(2e18)'],
  covers: ({ options }) => ['scientific', 'engineering'].includes(options.notation),
  // The first digit lands between the halves of the second.
  expected: (call, ask) =>
    mapText(ask(call), (text) => text.replace(/([\ud800-\udbff])([\ud800-\udbff][\udc00-\udfff])/g, '$2$1')),
};

/** Gives a decimal string, which the oracle formats exactly. Every increment divides 10,000, so the quotient is exact. */
function roundedToIncrement(value, { style, roundingIncrement, roundingMode, maximumFractionDigits }) {
  const [mantissa, power = 0] = String(value).split('e');
  const [integer, fraction = ''] = mantissa.split('.');
  const places = maximumFractionDigits + (style === 'percent' ? 2 : 0);
  const digits = BigInt(integer + fraction) * BigInt(10_000 / roundingIncrement);
  const quotient = `${digits}e${Number(power) - fraction.length + places - 4}`;
  const rounding = new Intl.NumberFormat('en', { maximumFractionDigits: 0, roundingMode, useGrouping: false });
  return `${BigInt(rounding.format(quotient)) * BigInt(roundingIncrement)}e-${places}`;
}

const isLarge = (value) => Number.isFinite(Number(value)) && Math.abs(Number(value)) > 1e10;

const inexactIncrements = {
  reason: 'ICU rounds a large number to an increment in floating point',
  cap: 0.25,
  examples: [
    'new Intl.NumberFormat("en", {"minimumFractionDigits":3,"maximumFractionDigits":3,"roundingIncrement":2}).format(623551311437040500)',
  ],
  covers: (call) =>
    !isRange(call) && call.options.roundingIncrement > 1 && !call.options.notation && isLarge(call.values[0]),
  expected: (call, ask) =>
    ask({ ...withOptions(call, { roundingIncrement: 1 }), values: [roundedToIncrement(call.values[0], call.options)] }),
};

/** The parts of the text on one side of a number. Spaces and marks of direction at its ends are literals. */
function unitParts(text) {
  const [, before, name, after] = /^([\s\p{Cf}]*)(.*?)([\s\p{Cf}]*)$/u.exec(text);
  const parts = [before, name, after].map((value, index) => ({ type: index === 1 ? 'unit' : 'literal', value }));
  return parts.filter(({ value }) => value !== '');
}

const droppedDenominator = {
  reason: 'ICU drops the second unit of percent-per-…',
  cap: 0.25,
  examples: ['new Intl.NumberFormat("en", {"style":"unit","unit":"percent-per-gram","unitDisplay":"short"}).format(3)'],
  covers: (call) =>
    !isRange(call) &&
    /^percent-per-/.test(call.options.unit) &&
    call.options.unitDisplay !== 'long' &&
    call.options.notation !== 'compact',
  // What the oracle puts around bits to divide them goes around CLDR's pattern for percent.
  expected(call, ask) {
    const { locale, options } = call;
    const inUnit = (unit) => textOf(ask(withOptions(call, { unit })));
    const divided = inUnit(options.unit.replace('percent', 'bit')).replace(inUnit('bit'), '{0}');
    const { units } = require(`cldr-units-full/main/${locale}/units.json`).main[locale];
    const percent = units[options.unitDisplay]['concentr-percent']['unitPattern-count-other'];
    const [before, after = ''] = divided.replace('{0}', percent).split('{0}');
    const number = ask(inParts(withOptions(call, { style: 'decimal' })));
    return asAskedBy(call, [...unitParts(before), ...number, ...unitParts(after)]);
  },
};

const SYMBOLS = ['decimal', 'group', 'exponentSeparator'];

const symbolBesideName = {
  reason: "ICU shows a currency's symbol as well as its name, in the English of Europe",
  cap: 0.5,
  examples: [
    'new Intl.NumberFormat("en-NL", {"style":"currency","currency":"EUR","currencyDisplay":"name"}).format(17)',
  ],
  covers: (call) =>
    namesCurrency(call) &&
    call.locale.startsWith('en-') &&
    formatOne(call, 2, 'formatToParts').filter(({ type }) => type === 'currency').length > 1,
  // Their parent has no such fault, and differs only in the symbols of numbers.
  expected(call, ask) {
    const { style, currency, numberingSystem } = call.options;
    const symbols = [{ useGrouping: 'always', minimumFractionDigits: 1 }, { notation: 'scientific' }].flatMap(
      (options) =>
        formatOne({ ...call, options: { style, currency, numberingSystem, ...options } }, 1234567, 'formatToParts'),
    );
    const parts = ask(inParts({ ...call, locale: 'en-001' })).map((part) =>
      SYMBOLS.includes(part.type) ? { ...part, value: valueOfPart(symbols, part.type) } : part,
    );
    return asAskedBy(call, parts);
  },
};

const burmeseNameLast = {
  reason: "ICU puts a currency's name after the number in Burmese, where CLDR has it first",
  cap: 0.1,
  examples: ['new Intl.NumberFormat("my", {"style":"currency","currency":"DKK","currencyDisplay":"name"}).format(2)'],
  covers: (call) => namesCurrency(call) && /^my\b/.test(call.locale),
  expected(call, ask) {
    const parts = ask(inParts(call));
    return asAskedBy(call, [...parts.slice(-2).reverse(), ...parts.slice(0, -2)]);
  },
};

const ignoredLatinDigits = {
  reason: "V8 ignores the numbering system 'latn' in a range",
  cap: 0.4,
  examples: ['new Intl.NumberFormat("ar-EG", {"numberingSystem":"latn"}).formatRange(1.5, 2000)'],
  covers: (call) =>
    isRange(call) &&
    call.options.numberingSystem === 'latn' &&
    new Intl.NumberFormat(call.locale).resolvedOptions().numberingSystem !== 'latn',
  // Full-width digits have the symbols and patterns of the Latin ones.
  expected: (call, ask) =>
    mapText(ask(withOptions(call, { numberingSystem: 'fullwide' })), (text) =>
      text.replace(/[０-９]/g, (digit) => digit.normalize('NFKC')),
    ),
};

const equalEnds = {
  reason: 'V8 shows a range whose ends look the same, if they differ in sign',
  cap: 0.1,
  examples: ['new Intl.NumberFormat("en", {"signDisplay":"never"}).formatRange(-2, 2)'],
  covers: (call) => isRange(call) && formatOne(call, call.values[0]) === formatOne(call, call.values[1]),
  expected: (call, ask) => ask({ ...call, values: [call.values[0], call.values[0]] }),
};

const ofAllNumbers = [latinInCyrillic, symbolBesideName, burmeseNameLast, splitSurrogates];

export const numberExcuses = [inexactIncrements, droppedDenominator, ...ofAllNumbers];
export const numberRangeExcuses = [equalEnds, ignoredLatinDigits, ...ofAllNumbers];
