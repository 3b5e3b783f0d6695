import { japaneseEraStarts } from '../../generated/calendar-tables.js';
import { SYNODIC_MONTH } from '../../intl/date-time-format/calendars/astronomy.js';
import { type CalendarDate, modulo } from '../../intl/date-time-format/calendars/calendar.js';
import { gregory } from '../../intl/date-time-format/calendars/gregorian.js';
import { calendars } from '../../intl/date-time-format/calendars/table.js';
import { withJulianPast } from '../dates/julian.js';
import { invalidParameter } from '../errors.js';

/** A day as ICU's fields count it. */
export interface Day {
  /** One count through all eras. */
  readonly extendedYear: number;
  /** From 0. Every Hebrew month keeps its number, so a year without Adar I has no 5. */
  readonly month: number;
  readonly isLeapMonth: boolean;
  readonly date: number;
}

/** A year of the era is `epoch + direction * year` as an extended year. */
export interface Era {
  readonly era: number;
  readonly epoch: number;
  readonly direction: number;
}

/** The years from a calendar's epoch to the Gregorian one, for those that count in cycles of sixty. */
const CYCLE_EPOCHS: Readonly<Record<string, number | undefined>> = { chinese: 2637, dangi: 2333 };

/** In these, the extended year is the Gregorian one. */
const GREGORIAN_KINDS = ['gregory', 'iso8601', 'buddhist', 'japanese', 'roc'];

const ROC_EPOCH = 1911;
const BUDDHIST_EPOCH = -543;
const AMETE_ALEM_EPOCH = -5500;
const MEIJI = 232;
const ADAR_I = 5;
const ADAR_II = 13;
const SHORTEST_YEAR = 350;
/** Within the range of a `Date` in every calendar. */
const MOST_YEARS = 260_000;
const DAYS_LOST_IN_1582 = 10;

/** Adds the way back, from a date to its day, to the calendars of the standard classes, and counts as ICU does. */
export class CalendarMath {
  private readonly write: (epochDay: number, date: CalendarDate) => void;

  constructor(readonly type: string) {
    const calendar = GREGORIAN_KINDS.indexOf(type) < 0 ? calendars[type] : withJulianPast('gregory', gregory);
    if (!calendar) throw new RangeError(`The ${type} calendar was left out of this bundle`);
    this.write = calendar;
  }

  dayAt(epochDay: number): Day {
    const date = { era: 0, year: 0, relatedYear: 0, month: 0, monthName: 0, isLeapMonth: false, day: 0 };
    this.write(epochDay, date);
    const month = this.type === 'hebrew' && date.monthName === ADAR_II ? ADAR_I + 1 : date.monthName;
    return { extendedYear: this.extendedYearOf(date), month, isLeapMonth: date.isLeapMonth, date: date.day };
  }

  private extendedYearOf({ era, year, relatedYear }: CalendarDate): number {
    const epoch = CYCLE_EPOCHS[this.type];
    if (epoch !== undefined) return relatedYear + epoch;
    if (era > 0) return year;
    if (this.type === 'ethiopic' || this.type === 'ethioaa') return year + AMETE_ALEM_EPOCH;
    return GREGORIAN_KINDS.indexOf(this.type) < 0 ? year : 1 - year;
  }

  /** Undefined for Japan's eras before Meiji. */
  eraOf({ extendedYear, month, date }: Day): Era | undefined {
    const forwards = (era: number, epoch = 0) => ({ era, epoch, direction: 1 });
    const around = (epoch: number) =>
      extendedYear > epoch ? forwards(1, epoch) : { era: 0, epoch: epoch + 1, direction: -1 };
    switch (this.type) {
      case 'gregory':
      case 'iso8601':
      case 'coptic':
        return around(0);
      case 'roc':
        return around(ROC_EPOCH);
      case 'buddhist':
        return forwards(0, BUDDHIST_EPOCH);
      case 'ethiopic':
      case 'ethioaa':
        return this.type === 'ethiopic' && extendedYear > 0 ? forwards(1) : forwards(0, AMETE_ALEM_EPOCH);
      case 'chinese':
      case 'dangi': {
        const cycles = Math.floor((extendedYear - 1) / 60);
        return forwards(cycles + 1, cycles * 60);
      }
      case 'japanese': {
        const begun = japaneseEraStarts.filter((start) => start <= extendedYear * 10000 + (month + 1) * 100 + date);
        const last = begun.length - 1;
        return last < 0 ? undefined : forwards(MEIJI + last, Math.floor(begun[last] / 10000) - 1);
      }
      default:
        return forwards(0);
    }
  }

  /** The first day of each month, and then that of the next year. */
  monthStarts(extendedYear: number): number[] {
    if (Math.abs(extendedYear) > MOST_YEARS) throw invalidParameter('year', 'within the range of a Date');
    let start = 0;
    let day = this.dayAt(start);
    while (day.extendedYear !== extendedYear + 1) {
      start += (extendedYear + 1 - day.extendedYear) * SHORTEST_YEAR;
      day = this.dayAt(start);
    }
    // Months are only known from within, so this goes backwards from some day of the next year.
    const starts: number[] = [];
    while (day.extendedYear >= extendedYear) {
      start -= day.date - 1;
      if (day.extendedYear > extendedYear) starts.length = 0;
      starts.unshift(start);
      day = this.dayAt(--start);
    }
    return starts;
  }

  /** A month or a date beyond its range runs on into the next. */
  epochDayOf(day: Day): number {
    return this.dayOfMonth(this.monthStartOf(day), day.date);
  }

  /** The same date so many months later, or the last of a shorter month. */
  addMonths(day: Day, months: number): number {
    if (this.type !== 'hebrew' && CYCLE_EPOCHS[this.type] === undefined) {
      return this.pinned({ ...day, month: day.month + months });
    }
    if (Math.abs(months) > 12 * MOST_YEARS) throw invalidParameter('amount', 'within the range of a Date');
    const middle = this.monthStartOf(day) + Math.round((months + 0.5) * SYNODIC_MONTH);
    return this.pinned({ ...this.dayAt(middle), date: day.date });
  }

  /** The date, or the last of its month if that is shorter. */
  pinned(day: Day): number {
    const start = this.monthStartOf(day);
    const epochDay = this.dayOfMonth(start, day.date);
    const { date } = this.dayAt(epochDay);
    return date < day.date ? epochDay - date : epochDay;
  }

  /** October 1582 is counted from its Gregorian first day, which lies before the Julian one. */
  private dayOfMonth(start: number, date: number): number {
    const isJulian = date < 15 && this.dayAt(start).date !== 1;
    return start + date - 1 + (isJulian ? DAYS_LOST_IN_1582 : 0);
  }

  private monthStartOf({ extendedYear, month, isLeapMonth }: Day): number {
    if (this.type === 'hebrew') return this.hebrewMonthStart(extendedYear, month);
    const count = this.type === 'coptic' || this.type.startsWith('ethio') ? 13 : 12;
    const starts = this.monthStarts(extendedYear + Math.floor(month / count));
    const index = modulo(month, count);
    if (CYCLE_EPOCHS[this.type] === undefined) return starts[index];
    // A leap month puts off those after it. ICU also takes the next month for a leap month that the year lacks.
    const found = this.dayAt(starts[index]);
    return starts[found.month === index && found.isLeapMonth === isLeapMonth ? index : index + 1];
  }

  private hebrewMonthStart(extendedYear: number, month: number): number {
    const starts = this.monthStarts(extendedYear);
    const count = starts.length - 1;
    if (month >= 0 && month <= 12) return starts[count === 12 && month > ADAR_I ? month - 1 : month];
    if (Math.abs(month) > 1200) throw invalidParameter('month', 'within a century of its year');
    return month < 0
      ? this.hebrewMonthStart(extendedYear - 1, month + this.monthStarts(extendedYear - 1).length - 1)
      : this.hebrewMonthStart(extendedYear + 1, month - count);
  }
}
