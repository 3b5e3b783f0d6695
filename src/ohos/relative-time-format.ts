import { RelativeTimeFormat as StandardRelativeTimeFormat } from '../intl/relative-time-format/relative-time-format.js';
import { createLeniently, optionValues, usableLocales } from './arguments.js';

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
  private readonly standard: StandardRelativeTimeFormat;

  constructor(locale?: string | Array<string>, options?: RelativeTimeFormatInputOptions) {
    const tags = usableLocales(locale);
    this.standard = createLeniently((given) => new StandardRelativeTimeFormat(tags, given), optionValues(options));
  }

  format(value: number, unit: string): string {
    return this.standard.format(value, unit as Unit);
  }

  formatToParts(value: number, unit: string): Array<object> {
    return this.standard.formatToParts(value, unit as Unit);
  }

  resolvedOptions(): RelativeTimeFormatResolvedOptions {
    return this.standard.resolvedOptions();
  }
}
