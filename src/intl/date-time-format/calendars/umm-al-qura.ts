import { ummAlQuraYears } from '../../../generated/calendar-tables.js';
import { type CalendarDate, splitEras } from './calendar.js';
import { islamicCivil } from './islamic.js';
import { setLunarDate, yearTable } from './year-table.js';

const publishedYear = /* @__PURE__ */ yearTable(ummAlQuraYears);

/** The Saudi tables, and the civil calendar outside them. */
export function islamicUmalqura(epochDay: number, date: CalendarDate): void {
  const year = publishedYear(epochDay);
  if (year) {
    setLunarDate(epochDay, year, date);
    splitEras(date);
  } else {
    islamicCivil(epochDay, date);
  }
}
