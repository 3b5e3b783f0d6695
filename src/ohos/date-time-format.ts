import { DateTimeFormat as StandardDateTimeFormat } from '../intl/date-time-format/date-time-format.js';
import { createLeniently, matchersOf, type OptionValues, optionValues, usableLocales } from './arguments.js';

export interface DateTimeOptions {
  locale?: string;
  dateStyle?: string;
  timeStyle?: string;
  hourCycle?: string;
  timeZone?: string;
  numberingSystem?: string;
  hour12?: boolean;
  weekday?: string;
  era?: string;
  year?: string;
  month?: string;
  day?: string;
  hour?: string;
  minute?: string;
  second?: string;
  timeZoneName?: string;
  dayPeriod?: string;
  localeMatcher?: string;
  formatMatcher?: string;
}

/** Given together with single fields, the styles win. */
const STYLES = ['dateStyle', 'timeStyle'];

/** With `auto` the platform chooses by the kind of device. A phone has `short` for each of them. */
const AUTO_OPTIONS = ['dateStyle', 'timeStyle', 'weekday', 'era', 'month', 'timeZoneName', 'dayPeriod'];

export class DateTimeFormat {
  private readonly standard: StandardDateTimeFormat;
  private readonly repeated: OptionValues;

  constructor(locale?: string | Array<string>, options?: DateTimeOptions) {
    const tags = usableLocales(locale, options?.locale);
    const values = optionValues(options);
    const automatic = AUTO_OPTIONS.filter((name) => values[name] === 'auto');
    for (const name of automatic) values[name] = 'short';
    this.standard = createLeniently((given) => new StandardDateTimeFormat(tags, given), values, STYLES);
    this.repeated = matchersOf(values);
    for (const name of automatic) if (name in values) this.repeated[name] = 'auto';
  }

  format(date: Date): string {
    return this.standard.format(date);
  }

  formatRange(startDate: Date, endDate: Date): string {
    return this.standard.formatRange(startDate, endDate);
  }

  resolvedOptions(): DateTimeOptions {
    return { ...this.standard.resolvedOptions(), ...this.repeated };
  }
}
