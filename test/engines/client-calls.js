// An app that knows nothing of this package: it uses four libraries that use the global Intl.
import { TZDate, tz, tzName, tzOffset, tzScan } from '@date-fns/tz';
import { addDays, differenceInHours, format, intlFormat, intlFormatDistance, startOfDay } from 'date-fns';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { DateTime, Duration, Info, Interval } from 'luxon';
import { printOutcomes } from './print-outcomes.js';

const ZONES = ['America/New_York', 'Europe/London', 'Asia/Kolkata', 'Australia/Lord_Howe', 'US/Pacific'];
/** The hour before New York's clocks went forward, a summer's day, and a day long ago. */
const TIMES = [Date.UTC(2024, 2, 10, 6, 30), Date.UTC(2031, 6, 4, 22, 5, 9), Date.UTC(1969, 11, 31, 12)];
const COUNTS = [0, 1, 2, 5, 22, 1.5, 1000000];
const [TIME] = TIMES;

function luxonCalls(locale) {
  const date = DateTime.fromMillis(TIME, { zone: 'Europe/Berlin', locale });
  const presets = ['DATE_SHORT', 'DATE_HUGE', 'TIME_SIMPLE', 'TIME_24_WITH_SECONDS', 'DATETIME_MED', 'DATETIME_HUGE'];
  const parse = (text, pattern) => DateTime.fromFormat(text, pattern, { locale, zone: 'Europe/Berlin' }).toISO();
  return {
    presets: () => presets.map((name) => date.toLocaleString(DateTime[name])),
    tokens: () => date.toFormat('cccc d LLLL MMMM yyyy G, h:mm a ZZZZ ZZZZZ'),
    parts: () => date.toLocaleParts(DateTime.DATE_FULL),
    parsing: () => ['d MMMM yyyy HH:mm', 'D'].map((pattern) => parse(date.toFormat(pattern), pattern)),
    names: () => [Info.months('long', { locale }), Info.weekdays('short', { locale }), Info.eras('long', { locale })],
    weeks: () => [Info.getStartOfWeek({ locale }), Info.getWeekendWeekdays({ locale })],
    relative: () => [-400, -1, 3].map((days) => date.plus({ days }).toRelative({ base: date })),
    calendar: () => date.plus({ days: 1 }).toRelativeCalendar({ base: date }),
    hebrew: () => date.reconfigure({ outputCalendar: 'hebrew' }).toLocaleString(DateTime.DATE_FULL),
    duration: () => Duration.fromObject({ days: 1, hours: 5, minutes: 22 }, { locale }).toHuman({ listStyle: 'long' }),
    interval: () => Interval.after(date, { days: 4 }).toLocaleString(DateTime.DATE_MED),
  };
}

function luxonZoneCalls(zone) {
  const dates = () => TIMES.map((time) => DateTime.fromMillis(time, { zone, locale: 'en-US' }));
  return {
    offsets: () => dates().map((date) => [date.toISO(), date.isInDST, date.plus({ days: 1 }).startOf('day').toISO()]),
    gap: () => DateTime.fromISO('2024-03-10T02:30', { zone }).toISO(),
    validity: () => [Info.isValidIANAZone(zone), Info.isValidIANAZone(`${zone}x`)],
  };
}

function dateFnsCalls(locale) {
  return {
    intlFormat: () => intlFormat(TIME, { dateStyle: 'full', timeStyle: 'short', timeZone: 'Asia/Tokyo' }, { locale }),
    distance: () => [-864e5, 72e5, 4e10].map((gap) => intlFormatDistance(TIME + gap, TIME, { locale, in: tz('UTC') })),
    toLocaleString: () => new TZDate(TIME, 'America/Sao_Paulo').toLocaleString(locale),
  };
}

function dateFnsZoneCalls(zone) {
  const midnight = () => startOfDay(new TZDate(TIME, zone));
  return {
    format: () => TIMES.map((time) => format(new TZDate(time, zone), 'yyyy-MM-dd HH:mm xxx')),
    offset: () => TIMES.map((time) => tzOffset(zone, new Date(time))),
    name: () => ['short', 'long', 'longGeneric'].map((style) => tzName(zone, new Date(TIME), style)),
    dayLength: () => differenceInHours(addDays(midnight(), 1), midnight()),
    changes: () => tzScan(zone, { start: new Date(Date.UTC(2024, 0)), end: new Date(Date.UTC(2025, 0)) }),
  };
}

function i18nextCalls(lng) {
  const translation = {
    formats: '{{n, number}}; {{n, currency(EUR)}}; {{d, datetime}}; {{n, relativetime(hour)}}; {{l, list}}',
  };
  for (const category of ['zero', 'one', 'two', 'few', 'many', 'other']) {
    translation[`item_${category}`] = `{{count, number}} ${category}`;
    translation[`item_ordinal_${category}`] = `ordinal ${category}`;
  }
  const i18n = i18next.createInstance();
  i18n.init({ lng, resources: { [lng]: { translation } }, initAsync: false, interpolation: { escapeValue: false } });
  const values = { n: 12345.5, d: new Date(TIME), l: ['a', 'b', 'c'], formatParams: { d: { timeZone: 'UTC' } } };
  return {
    plurals: () => COUNTS.map((count) => [i18n.t('item', { count }), i18n.t('item', { count, ordinal: true })]),
    formats: () => i18n.t('formats', values),
    direction: () => i18n.dir(),
  };
}

function messageFormatCalls(locale) {
  const cases = 'zero {# zero} one {# one} two {# two} few {# few} many {# many} other {# other}';
  const say = (message, values) => new IntlMessageFormat(message, locale).format(values);
  return {
    plurals: () => COUNTS.map((n) => say(`{n, plural, ${cases}}; {n, selectordinal, ${cases}}`, { n })),
    numbers: () =>
      say('{n, number, percent}; {n, number, ::currency/JPY}; {n, number, ::compact-long}', { n: 25000.5 }),
    // Whatever the host's zone, these are half past nine in the morning there.
    dates: () => say('{d, date, long}; {d, time, short}; {d, date, ::yMMMEdjm}', { d: new Date(2024, 6, 4, 9, 30) }),
  };
}

/** Prints one line for each call. */
export function printClientCalls(locales) {
  const groups = [
    ['Luxon', luxonCalls, locales],
    ['Luxon', luxonZoneCalls, ZONES],
    ['date-fns', dateFnsCalls, locales],
    ['date-fns', dateFnsZoneCalls, ZONES],
    ['i18next', i18nextCalls, locales],
    ['intl-messageformat', messageFormatCalls, locales],
  ];
  for (const [library, callsFor, inputs] of groups) {
    for (const input of inputs) {
      const calls = Object.entries(callsFor(input));
      printOutcomes(
        calls.map(([name, call]) => () => [`${library} ${name} ${input}`, call()]),
      );
    }
  }
}
