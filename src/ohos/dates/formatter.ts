import { bestPattern } from '../../intl/date-time-format/best-pattern.js';
import { digitsFor } from '../../intl/date-time-format/digits.js';
import { INTERVAL_FALLBACK } from '../../intl/date-time-format/layout.js';
import { type LocalTime, toLocalTime } from '../../intl/date-time-format/local-time.js';
import { createDateTimeFormat } from '../../intl/date-time-format/options.js';
import { hasLetter, type Pattern, parsePattern } from '../../intl/date-time-format/pattern.js';
import type { Plan } from '../../intl/date-time-format/plan.js';
import { rangeTemplate } from '../../intl/date-time-format/range.js';
import { compile, renderText, type Template } from '../../intl/date-time-format/render.js';
import { defaultTimeZone } from '../../intl/date-time-format/zones/default-zone.js';
import { chosenHour12 } from '../clock.js';
import { hasKnownDigits } from '../numbers/symbols.js';
import { type PlatformLocale, standardTag, valueIn } from '../tags.js';
import { withJulianPast } from './julian.js';
import { narrowNames, narrowPlacesOf, narrowTemplate } from './narrow-spaces.js';
import type { DateTimeOptions } from './options.js';
import { patternOf, withCycleLetters } from './pattern.js';
import { withBareGmt } from './zero-offset.js';
import { zoneOf } from './zones.js';

export interface DateFormatter {
  /** The locale's and the system's, for where the options state none. */
  readonly calendar: string;
  readonly numberingSystem: string;
  readonly timeZone: string;
  /** The option, or the clock that the phone's owner chose. */
  readonly hour12: boolean | undefined;
  format(time: number): string;
  formatRange(start: number, end: number): string;
}

type RangeWriter = (start: LocalTime, end: LocalTime) => string;

/** Letters of a date's fields that no interval format has. */
const UNMATCHED_LETTERS = 'YuQqlWwDFge';

export function createDateFormatter(tag: string, locale: PlatformLocale, given: DateTimeOptions): DateFormatter {
  const withKeywords = standardTag(locale, 'calendar', 'hourCycle', 'numberingSystem');
  const { plan, zone } = createDateTimeFormat(withKeywords, {}, 'any', 'date');
  const isBare = Object.keys(given).every((name) => given[name as keyof DateTimeOptions] === undefined);
  const hourCycle = given.hourCycle || locale.keywords.hourCycle;
  const hour12 = given.hour12 ?? (hourCycle ? undefined : chosenHour12);
  const options = isBare ? { dateStyle: 'short' } : { ...given, hourCycle, hour12 };
  const pattern = parsePattern(patternOf(plan, options, valueIn(tag, 'x', 'nl')));
  const template = asPlatformWrites(plan, compileFor(plan, pattern));
  const calendar = withJulianPast(plan.request.calendar, plan.calendar);
  const fixedZone = given.timeZone ? zoneOf(given.timeZone) : undefined;
  const localTimeOf = (time: number): LocalTime => toLocalTime(time, fixedZone ?? defaultTimeZone(), calendar);
  const showsAnything = hasKnownDigits(locale);
  let writeRange: RangeWriter | undefined;
  return {
    calendar: plan.request.calendar,
    numberingSystem: plan.request.numberingSystem,
    timeZone: zone.identifier,
    hour12,
    format(time) {
      const local = localTimeOf(time);
      return showsAnything ? renderText(template, local, local) : '';
    },
    formatRange(start, end) {
      writeRange ??= rangeWriter(plan, withCycleLetters(plan, pattern, hourCycle));
      return showsAnything ? writeRange(localTimeOf(start), localTimeOf(end)) : '';
    },
  };
}

export function compileFor({ source, request }: Plan, pattern: Pattern): Template {
  return compile({ data: source.data, digits: digitsFor(request.numberingSystem), pattern, numeralLetters: '' });
}

export function asPlatformWrites({ source, request }: Plan, template: Template): Template {
  const zero = digitsFor(request.numberingSystem).write(0, 1);
  return withBareGmt(narrowNames(template, narrowPlacesOf(request.dataLocale)), source.data, zero);
}

/** The platform hands ICU its pattern as a skeleton, so a range has the same fields, in the locale's own arrangement. */
function rangeWriter(base: Plan, pattern: Pattern): RangeWriter {
  const places = narrowPlacesOf(base.request.dataLocale);
  const finish = (template: Template): Template => asPlatformWrites(base, narrowTemplate(template, places));
  const single = finish(compileFor(base, bestPattern(base.source, pattern, true)));
  if (findsNoInterval(pattern)) {
    const fallback = base.source.data.entry(INTERVAL_FALLBACK);
    return (start, end) => {
      const [first, second] = [start, end].map((local) => renderText(single, local, local));
      return first === second ? first : fallback.replace('{0}', first).replace('{1}', second);
    };
  }
  const plan: Plan = { ...base, pattern, template: single, ranges: [] };
  return (start, end) => {
    const template = rangeTemplate(plan, start, end);
    return template ? renderText(finish(template), start, end) : renderText(single, start, start);
  };
}

/** ICU also takes the letters of quoted words for fields, such as the `e` of the Spanish `de`. */
function findsNoInterval(pattern: Pattern): boolean {
  const hasStrayField = pattern.some(({ text }) => text.split('').some((unit) => UNMATCHED_LETTERS.includes(unit)));
  return hasStrayField && !hasLetter(pattern, 'hHkKms');
}
