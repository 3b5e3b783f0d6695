import { replaceAliases } from '../../intl/abstract/canonicalize.js';
import { type LanguageTag, parseLanguageTag } from '../../intl/abstract/language-tag.js';
import { MS_PER_DAY } from '../../intl/date-time-format/calendars/calendar.js';
import { availableCalendars } from '../../intl/date-time-format/calendars/names.js';
import type { TimeZone } from '../../intl/date-time-format/zones/time-zone.js';
import { calendarsOf } from '../../intl/locale/region-preferences.js';
import { hasWord, lookUp } from '../../locale-data/table.js';
import { warnOfValue } from '../arguments.js';
import { systemTag } from '../device.js';
import { invalidParameter, requireDate, requireType, wrongType } from '../errors.js';
import { RESOLVED } from '../keys.js';
import { fieldAt, MS_PER_HOUR, requireEra, type Week, weekdayOf, weekOf } from './calendar-fields.js';
import { CalendarMath, type Day, type Era } from './calendar-math.js';
import { namesIn } from './display-names.js';
import { tryParse } from './tags.js';
import { type NamedZone, namedZone, systemZone } from './time-zone.js';

const TYPES =
  ' buddhist chinese coptic ethiopic gregory hebrew indian islamic_civil islamic_tbla islamic_umalqura japanese persian ';

/** What `add` counts in days, which keeps the time of day, and in milliseconds, which does not. */
const DAYS = '|date:1|day_of_year:1|day_of_week:1|week_of_year:7|week_of_month:7|day_of_week_in_month:7|';
const MILLISECONDS = '|hour:3600000|hour_of_day:3600000|minute:60000|second:1000|millisecond:1|milliseconds_in_day:1|';

const LAST_TIME = 8.64e15;

/** What a calendar and a clock on the wall show. A field may be beyond its range. */
interface Wall {
  readonly day: Day;
  /** The one that the year was given in, which a year beyond its end does not change. */
  readonly era?: Era;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

interface State {
  readonly math: CalendarMath;
  readonly week: Week;
  zone: NamedZone;
  /** Undefined after `set`: as in ICU, the fields become a time when one is needed, in the zone of that moment. */
  time: number | undefined;
  /** What `set` builds on: the fields as they were last set or read. Undefined while they just follow the time. */
  wall: Wall | undefined;
}

export function getCalendar(locale: string, type?: string): Calendar {
  requireType('locale', locale, 'string');
  const parsed = tryParse(locale);
  if (!parsed) warnOfValue('locale', locale, 'a language tag such as "zh-Hans-CN"');
  // For a malformed tag, the platform takes the Gregorian calendar whatever the type.
  return parsed ? new Calendar(replaceAliases(parsed), typeOf(parsed, type)) : new Calendar(systemTag(), 'gregory');
}

function typeOf(tag: LanguageTag, type?: string): string {
  if (typeof type === 'string' && hasWord(TYPES, type)) return type.replace('_', '-');
  if (type) warnOfValue('type', type, TYPES.trim().split(' '));
  const keyword = tag.keywords.get('ca') ?? '';
  return availableCalendars().indexOf(keyword) < 0 ? calendarsOf(tag)[0] : keyword;
}

export class Calendar {
  /** @internal */
  private readonly [RESOLVED]: State;

  /** @internal */
  constructor(tag = parseLanguageTag('und'), type = 'gregory') {
    const math = new CalendarMath(type);
    this[RESOLVED] = { math, week: weekOf(tag), zone: systemZone(), time: Date.now(), wall: undefined };
  }

  setTime(date: Date): void;
  setTime(time: number): void;
  setTime(time: Date | number): void {
    const value = time?.valueOf();
    if (typeof value === 'number' && Math.abs(value) <= LAST_TIME) moveTo(this[RESOLVED], Math.floor(value));
    else warnOfValue('time', time, 'a valid Date, or its milliseconds');
  }

  set(year: number, month: number, date: number, hour?: number, minute?: number, second?: number): void {
    const state = this[RESOLVED];
    if ([year, month, date].some((value) => typeof value !== 'number')) {
      warnOfValue('date', `${year}, ${month}, ${date}`, 'three numbers');
      return;
    }
    const wall = state.wall ?? wallOf(state);
    const era = wall.era ?? requireEra(state.math, wall.day);
    const given = (value: number | undefined, kept: number): number => (typeof value === 'number' ? value | 0 : kept);
    const day = { ...wall.day, extendedYear: era.epoch + era.direction * (year | 0), month: month | 0, date: date | 0 };
    checked(state.math.epochDayOf(day) * MS_PER_DAY);
    state.time = undefined;
    state.wall = {
      day,
      era,
      hour: given(hour, wall.hour),
      minute: given(minute, wall.minute),
      second: given(second, wall.second),
      millisecond: wall.millisecond,
    };
  }

  setTimeZone(timezone: string): void {
    if (typeof timezone === 'string') this[RESOLVED].zone = namedZone(timezone);
    else warnOfValue('timeZone', timezone, 'a string');
  }

  getTimeZone(): string {
    return this[RESOLVED].zone.id;
  }

  getFirstDayOfWeek(): number {
    return this[RESOLVED].week.firstDay;
  }

  setFirstDayOfWeek(value: number): void {
    if (typeof value === 'number' && value >= 1 && value < 8) this[RESOLVED].week.firstDay = value | 0;
    else warnOfValue('firstDayOfWeek', value, 'a number from 1 for Sunday to 7');
  }

  getMinimalDaysInFirstWeek(): number {
    return this[RESOLVED].week.minimalDays;
  }

  setMinimalDaysInFirstWeek(value: number): void {
    if (typeof value === 'number') this[RESOLVED].week.minimalDays = Math.min(Math.max(value & 0xff, 1), 7);
    else warnOfValue('minimalDaysInFirstWeek', value, 'a number from 1 to 7');
  }

  /** As on the platform, an unknown field is `undefined`. */
  get(field: string): number {
    const state = this[RESOLVED];
    const time = timeOf(state);
    state.wall &&= wallOf(state);
    const value = fieldAt(field, time, state.zone.rules.observanceAt(time), state.math, state.week);
    if (value === undefined) warnOfValue('field', field, 'a field such as "year" or "day_of_week"');
    return value as number;
  }

  getDisplayName(locale: string): string {
    return (tryParse(locale) && namesIn(locale, 'calendar').of(this[RESOLVED].math.type)) || '';
  }

  isWeekend(date?: Date): boolean {
    const { week, zone } = this[RESOLVED];
    if (date === undefined || date === null) return week.weekend.indexOf(this.get('day_of_week')) >= 0;
    const time = date.valueOf();
    const epochDay = Math.floor((time + zone.rules.observanceAt(time).offset) / MS_PER_DAY);
    return week.weekend.indexOf(weekdayOf(epochDay)) >= 0;
  }

  add(field: string, amount: number): void {
    if (typeof field !== 'string') throw wrongType('field', 'string');
    const [days, milliseconds] = [DAYS, MILLISECONDS].map((table) => Number(lookUp(table, field)));
    if (!days && !milliseconds && field !== 'year' && field !== 'month')
      throw invalidParameter('field', 'a valid field');
    if (typeof amount !== 'number') throw wrongType('amount', 'number');
    const state = this[RESOLVED];
    const count = amount | 0;
    if (count === 0) return;
    const time = timeOf(state);
    if (milliseconds) moveTo(state, time + count * milliseconds);
    else if (days) moveTo(state, daysLater(state.zone.rules, time, count * days));
    else addToDate(state, field, count);
  }

  getTimeInMillis(): number {
    return timeOf(this[RESOLVED]);
  }

  /** Any part of a day counts as a whole one. */
  compareDays(date: Date): number {
    const days = (requireDate(date) - timeOf(this[RESOLVED])) / MS_PER_DAY;
    return (days > 0 ? Math.ceil(days) : Math.floor(days)) | 0;
  }
}

function checked(time: number): number {
  if (Math.abs(time) > LAST_TIME) throw invalidParameter('date', 'within the range of a Date');
  return time;
}

function moveTo(state: State, time: number): void {
  state.time = checked(time);
  state.wall = undefined;
}

function timeOf(state: State): number {
  if (state.time !== undefined) return state.time;
  const wall = state.wall as Wall;
  state.time = checked(timeAt(state.zone.rules, state.math.epochDayOf(wall.day), wall));
  return state.time;
}

function wallOf(state: State): Wall {
  const time = timeOf(state);
  const local = new Date(time + state.zone.rules.observanceAt(time).offset);
  return {
    day: state.math.dayAt(Math.floor(local.getTime() / MS_PER_DAY)),
    hour: local.getUTCHours(),
    minute: local.getUTCMinutes(),
    second: local.getUTCSeconds(),
    millisecond: local.getUTCMilliseconds(),
  };
}

function timeAt(zone: TimeZone, epochDay: number, { hour, minute, second, millisecond }: Wall): number {
  return fromLocal(zone, epochDay * MS_PER_DAY + hour * MS_PER_HOUR + minute * 60_000 + second * 1000 + millisecond);
}

/** A time that the clocks show twice is the later one. One that they skip is read as if they had not changed yet. */
function fromLocal(zone: TimeZone, local: number): number {
  const [before, after] = [-MS_PER_DAY, MS_PER_DAY].map((step) => zone.observanceAt(local + step).offset);
  return local - (zone.observanceAt(local - after).offset === after ? after : before);
}

function daysLater(zone: TimeZone, time: number, days: number): number {
  const { offset } = zone.observanceAt(time);
  const later = checked(time + days * MS_PER_DAY);
  const adjusted = later + ((offset - zone.observanceAt(later).offset) % MS_PER_DAY);
  const keepsClock = (adjusted + zone.observanceAt(adjusted).offset - time - offset) % MS_PER_DAY === 0;
  return keepsClock ? adjusted : Math.max(later, adjusted);
}

/** Like `set`, this leaves the time open. */
function addToDate(state: State, field: string, count: number): void {
  const { math } = state;
  const wall = wallOf(state);
  const { day } = wall;
  const epochDay =
    field === 'month' ? math.addMonths(day, count) : math.pinned({ ...day, extendedYear: day.extendedYear + count });
  state.time = undefined;
  state.wall = { ...wall, day: math.dayAt(epochDay), era: field === 'year' ? math.eraOf(day) : undefined };
}
