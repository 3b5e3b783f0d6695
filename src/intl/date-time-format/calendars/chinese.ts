import { chineseYears, dangiYears } from '../../../generated/calendar-tables.js';
import { FIRST_NEW_MOON, newMoon, SYNODIC_MONTH, solarLongitude } from './astronomy.js';
import { type Calendar, modulo, setDate } from './calendar.js';
import { setLunarDate, yearTable } from './year-table.js';

/** `termAt` from the winter solstice of 1999 until the next major solar term. */
const SOLSTICE_OF_1999 = 9;
const CHINA_HOURS = 8;
const KOREA_HOURS = 9;

/** Applies the modern rules to computed new moons and solar terms, with days that begin `hours` ahead of UT. */
function computedCalendar(hours: number): Calendar {
  const startOf = (lunation: number): number => Math.floor(newMoon(lunation) + hours / 24);
  /** Counts the major solar terms, one for each 30°, that passed before a month began. */
  const termAt = (lunation: number): number => Math.floor(solarLongitude(startOf(lunation) - hours / 24) / 30);

  /** The month that holds a winter solstice, which is always the eleventh. */
  function eleventhMonth(solstice: number, near: number): number {
    let lunation = near;
    while (termAt(lunation) >= solstice) lunation--;
    while (termAt(lunation + 1) < solstice) lunation++;
    return lunation;
  }

  return (epochDay, date) => {
    let lunation = Math.floor((epochDay - FIRST_NEW_MOON) / SYNODIC_MONTH) + 1;
    while (startOf(lunation) > epochDay) lunation--;
    const years = Math.floor((termAt(lunation + 1) - SOLSTICE_OF_1999) / 12);
    const solstice = SOLSTICE_OF_1999 + 12 * years;
    const first = eleventhMonth(solstice, lunation);
    // With thirteen months between two solstices, the first without a major term is the leap month.
    let leap = Number.POSITIVE_INFINITY;
    if (eleventhMonth(solstice + 12, first + 12) - first === 13) {
      leap = first + 1;
      while (termAt(leap) !== termAt(leap + 1)) leap++;
    }
    const month = modulo(lunation - first + (lunation >= leap ? 9 : 10), 12) + 1;
    setDate(date, 0, years + (month > 10 ? 1999 : 2000), month, epochDay - startOf(lunation) + 1);
    date.isLeapMonth = lunation === leap;
  };
}

function lunisolarCalendar(packedYears: string, hours: number): Calendar {
  const publishedYear = yearTable(packedYears);
  // Before the tables, Korea followed China's almanac.
  const past = computedCalendar(CHINA_HOURS);
  const future = computedCalendar(hours);
  return (epochDay, date) => {
    const year = publishedYear(epochDay);
    if (year) setLunarDate(epochDay, year, date);
    else (epochDay < 0 ? past : future)(epochDay, date);
    date.relatedYear = date.year;
    date.year = modulo(date.year - 4, 60) + 1;
  };
}

export const chinese: Calendar = /* @__PURE__ */ lunisolarCalendar(chineseYears, CHINA_HOURS);
export const dangi: Calendar = /* @__PURE__ */ lunisolarCalendar(dangiYears, KOREA_HOURS);
