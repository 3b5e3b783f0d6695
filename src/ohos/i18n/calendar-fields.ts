import { minimalDays } from '../../generated/platform-i18n.js';
import type { LanguageTag } from '../../intl/abstract/language-tag.js';
import { MS_PER_DAY, modulo } from '../../intl/date-time-format/calendars/calendar.js';
import type { Observance } from '../../intl/date-time-format/zones/observance.js';
import { maximize } from '../../intl/locale/likely.js';
import { weekInfoOf } from '../../intl/locale/region-preferences.js';
import { lookUpGroup } from '../../locale-data/table.js';
import { notIncluded } from '../errors.js';
import type { CalendarMath, Day, Era } from './calendar-math.js';

/** Days of the week count from 1 for Sunday. */
export interface Week {
  firstDay: number;
  /** How many of its days a year's or a month's first week has in it at least. */
  minimalDays: number;
  readonly weekend: readonly number[];
}

export const MS_PER_HOUR = 3_600_000;
const JULIAN_DAY_OF_1970 = 2_440_588;

export function weekOf(tag: LanguageTag): Week {
  const { firstDay, weekend } = weekInfoOf(tag);
  const fromSunday = (day: number): number => (day % 7) + 1;
  const days = tag.keywords.get('ca') === 'iso8601' ? 4 : lookUpGroup(minimalDays, maximize(tag).region || '001');
  return { firstDay: fromSunday(firstDay), minimalDays: Number(days ?? 1), weekend: weekend.map(fromSunday) };
}

export function weekdayOf(epochDay: number): number {
  return modulo(epochDay + 4, 7) + 1;
}

export function requireEra(math: CalendarMath, day: Day): Era {
  const era = math.eraOf(day);
  if (!era) throw notIncluded('A Japanese era before Meiji');
  return era;
}

/** The day on which week 1 of a year or a month begins. */
function firstWeekStart(periodStart: number, week: Week): number {
  const before = modulo(weekdayOf(periodStart) - week.firstDay, 7);
  return periodStart - before + (7 - before < week.minimalDays ? 7 : 0);
}

/** The week's number, and the year that it belongs to. */
function weekOfYear(math: CalendarMath, epochDay: number, week: Week): { number: number; year: number } {
  for (let year = math.dayAt(epochDay).extendedYear + 1; ; year--) {
    const start = firstWeekStart(math.monthStarts(year)[0], week);
    if (start <= epochDay) return { number: Math.floor((epochDay - start) / 7) + 1, year };
  }
}

/** One of ICU's fields by the platform's name for it, or undefined for an unknown name. */
export function fieldAt(
  field: string,
  time: number,
  { offset, saving }: Observance,
  math: CalendarMath,
  week: Week,
): number | undefined {
  const epochDay = Math.floor((time + offset) / MS_PER_DAY);
  const sinceMidnight = time + offset - epochDay * MS_PER_DAY;
  const hour = Math.floor(sinceMidnight / MS_PER_HOUR);
  const day = math.dayAt(epochDay);
  switch (field) {
    case 'era':
      return requireEra(math, day).era;
    case 'year': {
      const { epoch, direction } = requireEra(math, day);
      return (day.extendedYear - epoch) * direction;
    }
    case 'extended_year':
      return day.extendedYear;
    case 'year_woy':
      return weekOfYear(math, epochDay, week).year;
    case 'month':
      return day.month;
    case 'is_leap_month':
      return Number(day.isLeapMonth);
    case 'week_of_year':
      return weekOfYear(math, epochDay, week).number;
    case 'week_of_month':
      return Math.floor((epochDay - firstWeekStart(epochDay - day.date + 1, week)) / 7) + 1;
    case 'date':
      return day.date;
    case 'day_of_year':
      return epochDay - math.monthStarts(day.extendedYear)[0] + 1;
    case 'day_of_week':
      return weekdayOf(epochDay);
    case 'dow_local':
      return modulo(weekdayOf(epochDay) - week.firstDay, 7) + 1;
    case 'day_of_week_in_month':
      return Math.ceil(day.date / 7);
    case 'julian_day':
      return epochDay + JULIAN_DAY_OF_1970;
    case 'am_pm':
      return Math.floor(hour / 12);
    case 'hour':
      return hour % 12;
    case 'hour_of_day':
      return hour;
    case 'minute':
      return Math.floor(sinceMidnight / 60_000) % 60;
    case 'second':
      return Math.floor(sinceMidnight / 1000) % 60;
    case 'millisecond':
      return sinceMidnight % 1000;
    case 'milliseconds_in_day':
      return sinceMidnight;
    case 'zone_offset':
      return offset - saving;
    case 'dst_offset':
      return saving;
    default:
      return undefined;
  }
}
