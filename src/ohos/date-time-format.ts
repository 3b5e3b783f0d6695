import { DateTimeFormat as StandardDateTimeFormat } from '../intl/date-time-format/date-time-format.js';
import { type OptionTypes, readOptions, warnOfProblem } from './arguments.js';
import { createDateFormatter, type DateFormatter } from './dates/formatter.js';
import type { DateTimeOptions } from './dates/options.js';
import { FORMATTER, RESOLVED } from './keys.js';
import { baseNameOf, chooseTag, toPlatformLocale, wellFormedTags } from './tags.js';

/** The platform also reads and repeats `calendar`, which its declarations lack. */
type AllOptions = DateTimeOptions & { calendar?: string };

const TYPES: OptionTypes<AllOptions> = {
  locale: 'string',
  calendar: 'string',
  dateStyle: 'string',
  timeStyle: 'string',
  hourCycle: 'string',
  timeZone: 'string',
  timeZoneName: 'string',
  numberingSystem: 'string',
  hour12: 'boolean',
  weekday: 'string',
  era: 'string',
  year: 'string',
  month: 'string',
  day: 'string',
  hour: 'string',
  minute: 'string',
  second: 'string',
  dayPeriod: 'string',
  localeMatcher: 'string',
  formatMatcher: 'string',
};

export class DateTimeFormat {
  /** @internal */
  private readonly [FORMATTER]: DateFormatter;
  /** @internal */
  private readonly [RESOLVED]: AllOptions;

  constructor(locale?: string | Array<string>, options?: DateTimeOptions) {
    const { locale: localeOption, ...given } = readOptions<AllOptions>(options, TYPES);
    const tag = chooseTag(StandardDateTimeFormat, wellFormedTags(locale, localeOption));
    const chosen = toPlatformLocale(tag, given);
    const { keywords } = chosen;
    const formatter = createDateFormatter(tag, chosen, given);
    this[FORMATTER] = formatter;
    this[RESOLVED] = {
      locale: baseNameOf(chosen.id),
      ...given,
      calendar: keywords.calendar || (formatter.calendar === 'gregory' ? 'gregorian' : formatter.calendar),
      hour12: formatter.hour12,
      hourCycle: given.hourCycle || keywords.hourCycle || undefined,
      timeZone: given.timeZone || formatter.timeZone,
      numberingSystem: given.numberingSystem || keywords.numberingSystem || formatter.numberingSystem,
    };
  }

  format(date: Date): string {
    return this[FORMATTER].format(timeOf(date));
  }

  formatRange(startDate: Date, endDate: Date): string {
    return this[FORMATTER].formatRange(timeOf(startDate), timeOf(endDate));
  }

  resolvedOptions(): DateTimeOptions {
    return { ...this[RESOLVED] };
  }
}

/** The platform reads an invalid date as the start of 1970. */
function timeOf(date: Date | undefined): number {
  const time = (date === undefined ? new Date() : new Date(Number(date))).getTime();
  if (!Number.isNaN(time)) return time;
  warnOfProblem('date', 'Invalid time value: expected a valid Date');
  return 0;
}
