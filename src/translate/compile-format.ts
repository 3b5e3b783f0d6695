import { Fault } from './error.js';
import type { Formatters } from './formatters.js';
import type { FormatName, FormatOptions, Placeholder, Values } from './model.js';
import { isObject, merged, property, toNumber } from './values.js';

/** Throws for a value that the format cannot show. */
export type Format = (value: unknown, values: Values) => string;

interface Reader {
  formatters: Formatters;
  reader: string;
}

/** Throws for options that the formatter refuses, which makes the message a broken one. */
export function compileFormat(placeholder: Placeholder, scope: Reader): Format {
  const { name, options, adjustable } = placeholder;
  const needsCurrency = options?.style === 'currency' && !options.currency;
  const fixed = needsCurrency ? undefined : bindFormat(placeholder, options, scope);
  if (fixed && !adjustable) return fixed;
  return (value, values) => {
    const extra = adjustable ? property(values.formatParams, name) : undefined;
    if (fixed && !extra) return fixed(value, values);
    const currency = needsCurrency ? { currency: values.currency } : undefined;
    return bindFormat(placeholder, merged(merged(options, currency), extra as FormatOptions), scope)(value, values);
  };
}

function bindFormat({ format, subtract }: Placeholder, options: FormatOptions | undefined, scope: Reader): Format {
  const formatter = scope.formatters.get(format as FormatName, scope.reader, options);
  if (format === 'ListFormat') {
    return (value) => formatter.format(Array.isArray(value) ? value.map(String) : refuse('an array'));
  }
  if (format === 'DateTimeFormat') {
    // Only ISO text is a date: V8 would read 'item 5' as 1 May 2001.
    return (value) =>
      formatter.format(
        isObject(value)
          ? value
          : /^\d{4}-/.test(value as string)
            ? new Date(value as string)
            : numeric(value, 'a date'),
      );
  }
  if (format === 'RelativeTimeFormat') return (value) => formatter.format(numeric(value), options?.range || 'day');
  const scale = options?.scale as number | undefined;
  if (scale || subtract) return (value) => formatter.format(numeric(value) * (scale || 1) - (subtract || 0));
  return (value) => {
    const number = numeric(value);
    // A BigInt or a decimal string keeps all its digits, except in `#`, which must agree with the plural form.
    return formatter.format(subtract === 0 && typeof value === 'string' ? number : value);
  };
}

function numeric(value: unknown, expected = 'a number'): number {
  const number = toNumber(value);
  return Number.isNaN(number) ? refuse(expected) : number;
}

function refuse(expected: string): never {
  throw new Fault('Expected ' + expected);
}
