import { parseLanguageTag } from '../../intl/abstract/language-tag.js';
import { DateTimeFormat } from '../../intl/date-time-format/date-time-format.js';
import { digitsFor } from '../../intl/date-time-format/digits.js';
import type { FieldWriter } from '../../intl/date-time-format/fields.js';
import { toLocalTime } from '../../intl/date-time-format/local-time.js';
import { createDateTimeFormat } from '../../intl/date-time-format/options.js';
import { fieldToken, type Pattern, parsePattern, type Token } from '../../intl/date-time-format/pattern.js';
import type { Plan } from '../../intl/date-time-format/plan.js';
import { renderText } from '../../intl/date-time-format/render.js';
import type { TimeZone } from '../../intl/date-time-format/zones/time-zone.js';
import { lookUp } from '../../locale-data/table.js';
import { asPlatformWrites, compileFor } from '../dates/formatter.js';
import { withJulianPast } from '../dates/julian.js';
import { notIncluded } from '../errors.js';
import { chooseTag, standardTag, toPlatformLocale } from '../tags.js';
import { fieldAt, weekOf } from './calendar-fields.js';
import { CalendarMath } from './calendar-math.js';

export type PatternWriter = (time: number, zone: TimeZone) => string;

/** The letters that stand for a calendar's field as a number, and that no option of the standard asks for. */
const FIELDS =
  '|A:milliseconds_in_day|D:day_of_year|F:day_of_week_in_month|W:week_of_month|Y:year_woy|c:dow_local|e:dow_local' +
  '|g:julian_day|u:extended_year|w:week_of_year|';

/** A plan that serves for its locale's data. `tag` is well-formed. */
export function planOf(tag: string, options: object = {}): Plan {
  const locale = toPlatformLocale(chooseTag(DateTimeFormat, [tag]), {});
  const withKeywords = standardTag(locale, 'calendar', 'hourCycle', 'numberingSystem');
  return createDateTimeFormat(withKeywords, options, 'any', 'date').plan;
}

/** Writes times by any pattern of UTS #35, where the standard classes know only the letters that their options need. */
export function patternWriter(tag: string, source: string | Pattern): PatternWriter {
  const plan = planOf(tag);
  const pattern = typeof source === 'string' ? parsePattern(source) : source;
  const fields = pattern.filter(({ letter }) => letter);
  const ownWriters = fields.map((token) => ownWriter(token, plan, tag));
  // Any known letter keeps the place of a field that is written here.
  const standard = pattern.map((token) => (ownWriters[fields.indexOf(token)] ? fieldToken('d', 1) : asStandard(token)));
  const compiled = asPlatformWrites(plan, compileFor(plan, standard));
  const steps = compiled.steps.map((step, index) => ({ ...step, write: ownWriters[index] ?? step.write }));
  const template = { ...compiled, steps };
  const calendar = withJulianPast(plan.request.calendar, plan.calendar);
  return (time, zone) => {
    const local = toLocalTime(time, zone, calendar);
    return renderText(template, local, local);
  };
}

function asStandard(token: Token): Token {
  if (token.letter === 'Z') return fieldToken('O', 4);
  return token.letter === 'z' && token.width > 4 ? fieldToken('z', 4) : token;
}

function ownWriter({ letter, width }: Token, { request }: Plan, tag: string): FieldWriter | undefined {
  const { write } = digitsFor(request.numberingSystem);
  const isName = width > 2 && 'ceQq'.includes(letter);
  if (letter === 'V' || (isName && 'Qq'.includes(letter)) || (width > 5 && 'Ece'.includes(letter))) {
    throw notIncluded(`The pattern ${letter.repeat(width)} of i18n.SimpleDateTimeFormat`);
  }
  if (letter === 'Q' || letter === 'q') return ({ month }) => write(Math.ceil(month / 3), width);
  if (letter === 'X' || letter === 'x') return ({ observance }) => isoOffset(observance.offset, width, letter === 'X');
  if (letter === 'Z' && width !== 4)
    return ({ observance }) => isoOffset(observance.offset, Math.max(width, 4), width > 4);
  if (width > 3 && letter === 'S') return ({ millisecond }) => write(millisecond, 3) + write(0, width - 3);
  if (width > 2 && 'dHKhkms'.includes(letter)) {
    return ({ day, hour, minute, second }) =>
      write([day, hour, hour % 12, hour % 12 || 12, hour || 24, minute, second]['dHKhkms'.indexOf(letter)], width);
  }
  if (letter === 'r' && request.calendar !== 'chinese' && request.calendar !== 'dangi') {
    if (request.calendar !== 'gregory') throw notIncluded(`The pattern r in the calendar ${request.calendar}`);
    return ({ era, year }) => write(era > 0 ? year : 1 - year, width);
  }
  const field = isName ? undefined : lookUp(FIELDS, letter);
  if (field === undefined) return undefined;
  const math = new CalendarMath(request.calendar);
  const week = weekOf(parseLanguageTag(tag));
  return ({ time, observance }) => {
    const value = fieldAt(field, time, observance, math, week) as number;
    return write(letter === 'Y' && width === 2 ? value % 100 : value, letter === 'c' ? 1 : width);
  };
}

/** By the width: hours with any minutes, `+HHmm`, `+HH:mm`, and those two with any seconds. */
function isoOffset(offset: number, width: number, hasZ: boolean): string {
  const seconds = Math.abs(offset) / 1000;
  const fields = [seconds / 3600, (seconds / 60) % 60, width > 3 ? seconds % 60 : 0].map(Math.floor);
  const isZero = fields.every((value) => value === 0);
  if (isZero && hasZ) return 'Z';
  const shown = fields.slice(0, fields[2] ? 3 : fields[1] || width > 1 ? 2 : 1);
  const text = shown.map((value) => String(100 + value).slice(1)).join(width === 3 || width > 4 ? ':' : '');
  return (offset < 0 && !isZero ? '-' : '+') + text;
}
