import { createRequire } from 'node:module';
import { CalendarDate, IslamicUmalquraCalendar } from '@internationalized/date';
import { LunarYear } from 'lunar-typescript';
import { epochDayOf } from '../../src/intl/date-time-format/calendars/gregorian.js';
import { LEAP_MONTH_SHIFT } from '../../src/intl/date-time-format/calendars/year-table.js';
import { japaneseEras } from '../dates/japanese-eras.js';
import { type Output, tableModule } from '../output.js';
import { packSigned } from '../unicode/pack-numbers.js';

interface MonthStart {
  readonly epochDay: number;
  readonly isLeap: boolean;
}

interface KoreanCalendar {
  setLunarDate(year: number, month: number, day: number, isLeap: boolean): boolean;
  getSolarCalendar(): { year: number; month: number; day: number };
}

const JULIAN_DAY_OF_1970 = 2440588;
const MONTHS = Array.from({ length: 12 }, (_, i) => i + 1);

function packYears(first: number, last: number, monthsOf: (year: number) => MonthStart[]): string {
  const numbers = [first, monthsOf(first)[0].epochDay];
  for (let year = first; year <= last; year++) {
    const months = monthsOf(year);
    const ends = [...months.slice(1), monthsOf(year + 1)[0]];
    let bits =
      Math.max(
        0,
        months.findLastIndex((month) => month.isLeap),
      ) << LEAP_MONTH_SHIFT;
    months.forEach((month, i) => {
      const length = ends[i].epochDay - month.epochDay;
      if (length !== 29 && length !== 30) throw new Error(`Month ${i + 1} of ${year} has ${length} days`);
      bits |= (length - 29) << i;
    });
    numbers.push(bits);
  }
  return packSigned(numbers);
}

function ummAlQuraMonths(year: number): MonthStart[] {
  const calendar = new IslamicUmalquraCalendar();
  return MONTHS.map((month) => ({
    epochDay: calendar.toJulianDay(new CalendarDate(calendar, year, month, 1)) - JULIAN_DAY_OF_1970,
    isLeap: false,
  }));
}

function chineseMonths(year: number): MonthStart[] {
  return LunarYear.fromYear(year)
    .getMonthsInYear()
    .map((month) => ({ epochDay: month.getFirstJulianDay() - JULIAN_DAY_OF_1970, isLeap: month.isLeap() }));
}

function dangiMonths(year: number): MonthStart[] {
  const calendar: KoreanCalendar = new (createRequire(import.meta.url)('korean-lunar-calendar'))();
  return MONTHS.flatMap((month) =>
    [false, true].flatMap((isLeap) => {
      if (!calendar.setLunarDate(year, month, 1, isLeap)) return [];
      const solar = calendar.getSolarCalendar();
      return { epochDay: epochDayOf(solar.year, solar.month, solar.day), isLeap };
    }),
  );
}

export default function calendarTables(): Output {
  return tableModule('calendar-tables', {
    japaneseEraStarts: japaneseEras.map((era) => era.start),
    ummAlQuraYears: packYears(1300, 1600, ummAlQuraMonths),
    chineseYears: packYears(1899, 2100, chineseMonths),
    dangiYears: packYears(1899, 2049, dangiMonths),
  });
}
