import { Fault } from '../error.js';
import type { FormatOptions } from '../model.js';

const LENGTHS = ['short', 'medium', 'long', 'full'];
const SKELETONS = { date: ['yyMd', 'yMMMd', 'yMMMMd', 'yMMMMdEEEE'], time: ['jm', 'jms', 'jmsz', 'jmsz'] };

/** The styles that intl-messageformat names. Any other name gives the locale's default, as it does there. */
export function namedStyle(type: 'number' | 'date' | 'time', style: string | null): FormatOptions | undefined {
  if (type !== 'number')
    return dateSkeleton(SKELETONS[type][LENGTHS.indexOf(style || (type === 'time' ? 'medium' : ''))] || '');
  if (style === 'integer') return { maximumFractionDigits: 0 };
  return style === 'percent' || style === 'currency' ? { style } : undefined;
}

export function numberSkeleton(options: Record<string, unknown>): FormatOptions {
  // The percent style multiplies by 100 already.
  if (options.style === 'percent' && options.scale === 100) options.scale = undefined;
  return options;
}

const WIDTHS = ['numeric', '2-digit', 'short', 'long', 'narrow', 'short'];
const HOUR_CYCLES: FormatOptions = { h: 'h12', H: 'h23', J: 'h23', K: 'h11', k: 'h24' };

/** `j` is the reader's own hour cycle, which DateTimeFormat chooses when it is given none. */
export function dateSkeleton(skeleton: string): FormatOptions {
  const options: Record<string, unknown> = {};
  for (const field of skeleton.replace(/'[^']*'/g, '').match(/([a-z])\1*/gi) || []) {
    const letter = field[0];
    const { length } = field;
    const digits = WIDTHS[length === 2 ? 1 : 0];
    const name = WIDTHS[Math.max(length - 1, 2)];
    if (letter === 'G') options.era = name;
    else if (letter === 'y') options.year = digits;
    else if (/[ML]/.test(letter)) options.month = WIDTHS[length - 1];
    else if (letter === 'd') options.day = digits;
    else if (/E|eee|ccc/.test(field)) options.weekday = name;
    else if (letter === 'a') options.hour12 = true;
    else if (/[hjk]/i.test(letter)) Object.assign(options, { hour: digits, hourCycle: HOUR_CYCLES[letter] });
    else if (letter === 'm') options.minute = digits;
    else if (letter === 's') options.second = digits;
    else if (letter === 'S') options.fractionalSecondDigits = length;
    else if (letter === 'z') options.timeZoneName = length < 4 ? 'short' : 'long';
    else throw new Fault(`A date skeleton cannot have '${field}'`);
  }
  return options;
}
