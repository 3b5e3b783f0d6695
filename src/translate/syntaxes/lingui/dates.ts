import type { Format, FormatOptions } from '../../message/model.js';
import { property } from '../../message/values.js';
import { dateSkeleton } from '../icu/date-styles.js';

const STYLES = {
  date: { default: 'yMMMd', short: 'yMd', medium: 'yMMMd', long: 'yMMMMd', full: 'yMMMMdEEEE' },
  time: { default: 'jms', short: 'jm', medium: 'jms', long: 'jmsz', full: 'jmsz' },
};

/** Lingui passes over the day period, knows only specific names of zones, and gives `yyyy` two digits. */
function skeletonOptions(skeleton: string): FormatOptions {
  return dateSkeleton(
    skeleton
      .replace(/[abB]/g, '')
      .replace(/v/g, 'z')
      .replace(/y+/, (field) => (field.length % 2 ? 'y' : 'yy')),
  );
}

/** Any other style is the default one, unless the app has a format of that name. Only a date takes a skeleton. */
export function dateFormat(type: 'date' | 'time', style = 'default'): Format {
  if (type === 'date' && style.startsWith('::')) return { type, options: skeletonOptions(style.slice(2)) };
  const skeleton = property(STYLES[type], style) as string | undefined;
  const format = { type: 'date', options: dateSkeleton(skeleton || STYLES[type].default) };
  return skeleton ? format : { type: 'custom', name: style, otherwise: format };
}
