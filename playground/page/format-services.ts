import { supportedValuesOf } from 'anyintl';
import {
  calendar,
  choice,
  fractionDigits,
  hourCycle,
  lines,
  notation,
  number,
  numberingSystem,
  rangeEnd,
  readLines,
  readObject,
  text,
  width,
} from './fields.js';
import { literal, numericLiteral } from './literal.js';
import type { Answer, Part, Service } from './model.js';

interface Formatter<Arguments extends unknown[]> {
  format(...values: Arguments): string;
  formatToParts(...values: Arguments): Part[];
  resolvedOptions(): object;
}

interface RangeFormatter<Value> extends Formatter<[Value]> {
  formatRange(start: Value, end: Value): string;
  formatRangeToParts(start: Value, end: Value): Part[];
}

function formatted<Arguments extends unknown[]>(formatter: Formatter<Arguments>, ...values: Arguments): Answer {
  const resolved = formatter.resolvedOptions();
  return { value: formatter.format(...values), parts: formatter.formatToParts(...values), resolved };
}

function formattedRange<Value>(formatter: RangeFormatter<Value>, start: Value, end: Value | ''): Answer {
  if (end === '') return formatted(formatter, start);
  const resolved = formatter.resolvedOptions();
  return { value: formatter.formatRange(start, end), parts: formatter.formatRangeToParts(start, end), resolved };
}

const formatCode = (construction: string, values: string): string =>
  `const formatter = ${construction};\nformatter.format(${values});`;

function rangeCode(construction: string, start: string, end: string, source: (input: string) => string): string {
  if (end === '') return formatCode(construction, source(start));
  return `const formatter = ${construction};\nformatter.formatRange(${source(start)}, ${source(end)});`;
}

export const numbers: Service = {
  name: 'NumberFormat',
  label: 'Numbers',
  dataPath: '/number-format',
  inputs: [text('number', '1234567.891'), rangeEnd],
  options: [
    choice('style', 'decimal currency percent unit', 'currency'),
    text('currency', 'EUR', { values: supportedValuesOf('currency') }),
    choice('currencyDisplay', 'symbol narrowSymbol code name'),
    choice('currencySign', 'standard accounting'),
    text('unit', '', { values: supportedValuesOf('unit') }),
    width('unitDisplay'),
    notation,
    choice('compactDisplay', 'short long'),
    choice('signDisplay', 'auto always exceptZero negative never'),
    ...fractionDigits,
    number('maximumSignificantDigits'),
    choice('roundingMode', 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'),
    choice('useGrouping', 'auto always min2 false'),
    numberingSystem,
  ],
  answer: ({ NumberFormat }, { locale, options, inputs }) =>
    formattedRange<string>(new NumberFormat(locale, options), inputs.number, inputs.end),
  code: (construction, { inputs }) => rangeCode(construction, inputs.number, inputs.end, numericLiteral),
};

export const dates: Service = {
  name: 'DateTimeFormat',
  label: 'Dates',
  dataPath: '/date-time-format',
  inputs: [text('date', '2026-03-05T14:07Z'), rangeEnd],
  options: [
    choice('dateStyle', 'full long medium short', 'full'),
    choice('timeStyle', 'full long medium short', 'short'),
    text('timeZone', '', { values: supportedValuesOf('timeZone') }),
    calendar,
    numberingSystem,
    hourCycle,
    width('weekday'),
    width('era'),
    choice('year', 'numeric 2-digit'),
    choice('month', 'numeric 2-digit long short narrow'),
    ...['day', 'hour', 'minute', 'second'].map((name) => choice(name, 'numeric 2-digit')),
    choice('timeZoneName', 'short long shortOffset longOffset shortGeneric longGeneric'),
  ],
  answer: ({ DateTimeFormat }, { locale, options, inputs: { date, end } }) =>
    formattedRange<Date>(new DateTimeFormat(locale, options), new Date(date), end === '' ? end : new Date(end)),
  code: (construction, { inputs }) =>
    rangeCode(construction, inputs.date, inputs.end, (date) => `new Date(${literal(date)})`),
};

export const relativeTimes: Service = {
  name: 'RelativeTimeFormat',
  label: 'Relative times',
  dataPath: '/relative-time-format',
  inputs: [text('number', '-3'), choice('unit', 'year quarter month week day hour minute second', 'week')],
  options: [width('style'), choice('numeric', 'always auto', 'auto'), numberingSystem],
  answer: ({ RelativeTimeFormat }, { locale, options, inputs }) =>
    formatted(new RelativeTimeFormat(locale, options), Number(inputs.number), inputs.unit as never),
  code: (construction, { inputs }) =>
    formatCode(construction, `${literal(Number(inputs.number))}, ${literal(inputs.unit)}`),
};

export const durations: Service = {
  name: 'DurationFormat',
  label: 'Durations',
  dataPath: '/duration-format',
  inputs: [lines('duration', '{ "hours": 1, "minutes": 46, "seconds": 40 }', 'JSON')],
  options: [choice('style', 'long short narrow digital', 'long'), number('fractionalDigits'), numberingSystem],
  answer: ({ DurationFormat }, { locale, options, inputs }) =>
    formatted(new DurationFormat(locale, options), readObject('duration', inputs.duration)),
  code: (construction, { inputs }) => formatCode(construction, literal(readObject('duration', inputs.duration))),
};

export const lists: Service = {
  name: 'ListFormat',
  label: 'Lists',
  dataPath: '/list-format',
  inputs: [lines('items', 'Ana\nBo\nIsabel', 'one a line')],
  options: [choice('type', 'conjunction disjunction unit'), width('style')],
  answer: ({ ListFormat }, { locale, options, inputs }) =>
    formatted(new ListFormat(locale, options), readLines(inputs.items)),
  code: (construction, { inputs }) => formatCode(construction, literal(readLines(inputs.items))),
};
