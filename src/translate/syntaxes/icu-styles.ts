import type { FormatOptions } from '../model.js';

/** The styles that intl-messageformat names. Any other name gives the locale's default, as it does there. */
export function namedStyle(type: 'number' | 'date' | 'time', style: string | null): FormatOptions | undefined {
  if (type === 'number') {
    if (style === 'integer') return { maximumFractionDigits: 0 };
    return style === 'percent' || style === 'currency' ? { style } : undefined;
  }
  const length = ['short', 'medium', 'long', 'full'].indexOf(style || (type === 'time' ? 'medium' : ''));
  if (length < 0) return undefined;
  if (type === 'time') {
    return {
      hour: 'numeric',
      minute: 'numeric',
      second: length ? 'numeric' : undefined,
      timeZoneName: length > 1 ? 'short' : undefined,
    };
  }
  return {
    weekday: length > 2 ? 'long' : undefined,
    month: ['numeric', 'short', 'long', 'long'][length],
    day: 'numeric',
    year: length ? 'numeric' : '2-digit',
  };
}

export function skeletonStyle(options: Record<string, unknown>, datePattern = ''): FormatOptions {
  // The percent style multiplies by 100 already.
  if (options.style === 'percent' && options.scale === 100) options.scale = undefined;
  // `j` is the reader's own hour cycle, which DateTimeFormat chooses when it is given none.
  const hour = /j+|J+/.exec(datePattern)?.[0];
  if (hour) options.hour = hour.length % 2 ? 'numeric' : '2-digit';
  if (hour?.[0] === 'J') options.hourCycle = 'h23';
  return options;
}
