// Faults of the oracle in plural rules. compare.js says what an excuse is.
import { createRequire } from 'node:module';

const { plurals: ranges } = createRequire(import.meta.url)('cldr-core/supplemental/pluralRanges.json').supplemental;

const isUnsafe = (value) => Number.isFinite(value) && Math.abs(value) > 2 ** 53;
const digitsShown = (options, value) =>
  new Intl.NumberFormat('en', { ...options, useGrouping: false, signDisplay: 'never' }).format(value);
const selectOne = (call, value) => ({ ...call, member: 'select', values: [value] });

/** No rule looks past the last six digits of a large number, so one that has the same last nine stands for it. */
function categoryOf(call, value, ask) {
  if (!isUnsafe(value)) return ask(selectOne(call, value));
  const [integer, fraction = ''] = digitsShown(call.options, value).split('.');
  const options = { type: call.options.type, minimumFractionDigits: fraction.length };
  return ask({ ...selectOne(call, Number(`1${integer.slice(-9)}`)), options });
}

const unsafeIntegers = {
  reason: 'ICU takes the plural of a number above 2^53 from digits that are not shown',
  cap: 0.5,
  examples: [
    'new Intl.PluralRules("en", {"type":"ordinal"}).select(3811258417554199600)',
    'new Intl.PluralRules("ar").selectRange(19, 9619713537395001000)',
  ],
  covers: ({ options, member, values }) =>
    options.notation === undefined && (member === 'select' ? values.slice(0, 1) : values).some(isUnsafe),
  expected(call, ask) {
    const [start, end] = call.values.map((value) => categoryOf(call, value, ask));
    if (call.member === 'select') return start;
    return ranges[call.locale.split('-')[0]]?.[`pluralRange-start-${start}-end-${end}`] ?? 'other';
  },
};

const equalEnds = {
  reason: 'V8 takes the category of a range whose ends look the same',
  cap: 0.2,
  examples: ['new Intl.PluralRules("en").selectRange(1, 1)'],
  covers: ({ options, member, values: [start, end] }) =>
    member === 'selectRange' && digitsShown(options, start) === digitsShown(options, end),
  expected: (call, ask) => ask(selectOne(call, call.values[0])),
};

export const pluralExcuses = [equalEnds, unsafeIntegers];
