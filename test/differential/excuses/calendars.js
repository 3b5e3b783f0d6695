// Faults of the oracle in calendars other than the Gregorian. compare.js says what an excuse is.
import { Lunar, Solar } from 'lunar-typescript';
import { asAskedBy, askHost, inParts, mapText, valueOfPart, withOptions } from '../calls.js';

/** The first and last days of the months that ICU begins a day off the published tables, or takes for leap months. */
const MISPLACED_MONTHS = [
  ['1917-03-23', '1917-05-20'],
  ['1922-06-25', '1922-08-22'],
  ['1954-02-03', '1954-03-04'],
  ['1955-02-22', '1955-03-23'],
  ['1987-07-26', '1987-09-22'],
  ['1999-01-17', '1999-02-15'],
  ['2012-08-17', '2012-09-15'],
  ['2018-11-07', '2018-12-06'],
  ['2027-02-06', '2027-03-07'],
  ['2030-02-02', '2030-03-03'],
  ['2070-03-12', '2070-04-10'],
];

/** In the call's zone, as `2024-03-15`. */
const isoDateOf = ({ options: { timeZone }, values }) => new Intl.DateTimeFormat('sv', { timeZone }).format(values[0]);

function timeOf(year, month, day) {
  return Date.parse(Lunar.fromYmd(year, month, day).getSolar().toYmd());
}

/** A year in which ICU has the month right. A leap month is negative, and only these four are among the misplaced. */
const yearWith = (month) => ({ '-2': 2004, '-5': 2009, '-6': 2017, '-7': 2006 })[month] ?? 2001;

const chineseMonths = {
  reason: 'ICU computes 14 Chinese months otherwise than the published tables',
  cap: 0.15,
  examples: MISPLACED_MONTHS.flat().map(
    (day) => `new Intl.DateTimeFormat("en", {"calendar":"chinese","timeZone":"UTC"}).format(${Date.parse(day)})`,
  ),
  covers(call) {
    if (call.options.calendar !== 'chinese') return false;
    const day = isoDateOf(call);
    return MISPLACED_MONTHS.some(([first, last]) => first <= day && day <= last);
  },
  // The tables give the date. The oracle writes each field of it, on a day when it has that field right.
  expected(call, ask) {
    const date = Solar.fromYmd(...isoDateOf(call).split('-').map(Number)).getLunar();
    const midYear = timeOf(date.getYear(), 10, 15);
    const times = {
      year: midYear,
      relatedYear: midYear,
      yearName: midYear,
      month: timeOf(yearWith(date.getMonth()), date.getMonth(), 15),
      day: timeOf(2001, 1, date.getDay()),
    };
    const inUtc = inParts(withOptions(call, { timeZone: 'UTC' }));
    const parts = ask(inParts(call)).map(({ type, value }) => ({
      type,
      value: type in times ? valueOfPart(ask({ ...inUtc, values: [times[type]] }), type) : value,
    }));
    return asAskedBy(call, parts);
  },
};

const eraOfNoEras = {
  reason: 'ICU shows the cycle as an era in the Chinese and Korean calendars, which have none',
  cap: 0.6,
  examples: ['new Intl.DateTimeFormat("en", {"calendar":"dangi","era":"short","month":"long"}).format(1e12)'],
  covers: (call) =>
    ['chinese', 'dangi'].includes(call.options.calendar) &&
    call.options.era !== undefined &&
    valueOfPart(askHost(inParts(call)), 'era') !== undefined,
  expected: (call, ask) => ask(withOptions(call, { era: undefined })),
};

const yearOfWeek = {
  reason: 'ICU shows the Gregorian year where a Burmese, Galician or Telugu pattern has Y for y',
  cap: 0.15,
  examples: ['new Intl.DateTimeFormat("my", {"calendar":"buddhist"}).format(1e12)'],
  covers: ({ locale, options }) =>
    /^(my|gl|te)\b/.test(locale) && ['buddhist', 'japanese', 'roc'].includes(options.calendar),
  expected(call, ask) {
    const { timeZone, calendar, numberingSystem, year } = call.options;
    const { format } = new Intl.NumberFormat(call.locale, { numberingSystem, useGrouping: false });
    const [gregorian, own] = ['gregory', calendar].map((name) => {
      const parts = new Intl.DateTimeFormat('en', { timeZone, calendar: name, year }).formatToParts(call.values[0]);
      return Array.from(valueOfPart(parts, 'year'), format).join('');
    });
    // Two digits could be any field.
    return year === '2-digit' ? ask(call) : mapText(ask(call), (text) => text.replace(gregorian, own));
  },
};

export const calendarExcuses = [eraOfNoEras, chineseMonths, yearOfWeek];
