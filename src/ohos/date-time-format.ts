import { DateTimeFormat as StandardDateTimeFormat } from '../intl/date-time-format/date-time-format.js';
import { createLeniently, matchersOf, type OptionValues, optionValues, usableLocales } from './arguments.js';
import { GIVEN_OPTIONS, STANDARD } from './keys.js';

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
  /** @internal */
  private readonly [STANDARD]: StandardDateTimeFormat;
  /** @internal */
  private readonly [GIVEN_OPTIONS]: OptionValues;

  constructor(locale?: string | Array<string>, options?: DateTimeOptions) {
    const tags = usableLocales(locale, options?.locale);
    const values = optionValues(options);
    const automatic = AUTO_OPTIONS.filter((name) => values[name] === 'auto');
    for (const name of automatic) values[name] = 'short';
    this[STANDARD] = createLeniently((given) => new StandardDateTimeFormat(tags, given), values, STYLES);
    this[GIVEN_OPTIONS] = matchersOf(values);
    for (const name of automatic) if (name in values) this[GIVEN_OPTIONS][name] = 'auto';
  }

  format(date: Date): string {
    return this[STANDARD].format(date);
  }

  formatRange(startDate: Date, endDate: Date): string {
    return this[STANDARD].formatRange(startDate, endDate);
  }

  resolvedOptions(): DateTimeOptions {
    return { ...this[STANDARD].resolvedOptions(), ...this[GIVEN_OPTIONS] };
  }
}
