import type { LocalesArgument } from '../abstract/locale-list.js';
import { formatDateTime } from './format.js';
import { createDateTimeFormat } from './options.js';
import type { DateTimeFormatOptions } from './types.js';

type Arguments = [locales?: LocalesArgument, options?: DateTimeFormatOptions];

const { getTime } = Date.prototype;

function toLocale(
  date: Date,
  given: Arguments,
  required: 'date' | 'time' | 'any',
  defaults: 'date' | 'time' | 'all',
): string {
  const time = getTime.call(date);
  if (Number.isNaN(time)) return 'Invalid Date';
  return formatDateTime(createDateTimeFormat(given[0], given[1], required, defaults), time);
}

/** The methods of `Date.prototype` that ECMA-402 replaces. */
export const dateMethods = {
  toLocaleString(this: Date, ...given: Arguments): string {
    return toLocale(this, given, 'any', 'all');
  },
  toLocaleDateString(this: Date, ...given: Arguments): string {
    return toLocale(this, given, 'date', 'date');
  },
  toLocaleTimeString(this: Date, ...given: Arguments): string {
    return toLocale(this, given, 'time', 'time');
  },
};
