import { RelativeTimeFormat as StandardRelativeTimeFormat } from '../intl/relative-time-format/relative-time-format.js';
import { createLeniently, optionValues, usableLocales } from './arguments.js';
import { STANDARD } from './keys.js';

export interface RelativeTimeFormatInputOptions {
  localeMatcher?: string;
  numeric?: string;
  style?: string;
}

export interface RelativeTimeFormatResolvedOptions {
  locale: string;
  numeric: string;
  style: string;
  numberingSystem: string;
}

/** The standard class checks it. */
type Unit = Parameters<StandardRelativeTimeFormat['format']>[1];

export class RelativeTimeFormat {
  /** @internal */
  private readonly [STANDARD]: StandardRelativeTimeFormat;

  constructor(locale?: string | Array<string>, options?: RelativeTimeFormatInputOptions) {
    const tags = usableLocales(locale);
    this[STANDARD] = createLeniently((given) => new StandardRelativeTimeFormat(tags, given), optionValues(options));
  }

  format(value: number, unit: string): string {
    return this[STANDARD].format(value, unit as Unit);
  }

  formatToParts(value: number, unit: string): Array<object> {
    return this[STANDARD].formatToParts(value, unit as Unit);
  }

  resolvedOptions(): RelativeTimeFormatResolvedOptions {
    return this[STANDARD].resolvedOptions();
  }
}
