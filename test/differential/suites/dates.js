import { createRequire } from 'node:module';
import { calendarExcuses } from '../excuses/calendars.js';
import { dateExcuses, dateRangeExcuses } from '../excuses/dates.js';
import { code, localesWithData, modernLocales } from '../random.js';

const locales = localesWithData(Intl.DateTimeFormat).filter((tag) => modernLocales.includes(tag));
// Half of all locales are regions of English, Spanish, French or Arabic, so languages get a draw of their own.
const languages = locales.filter((tag) => !/-([A-Z]{2}|\d{3})\b/.test(tag));
const zones = [...Intl.supportedValuesOf('timeZone'), 'UTC', 'US/Eastern', 'Etc/GMT+5', '+05:45', '-03:00'];
const calendars = Intl.supportedValuesOf('calendar').filter((name) => !/^(gregory|islamic|islamic-rgsa)$/.test(name));

const names = ['narrow', 'short', 'long'];
const numbers = ['numeric', '2-digit'];
const styles = ['full', 'long', 'medium', 'short'];
const hourCycles = ['h11', 'h12', 'h23', 'h24'];
const zoneNames = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];
const DAY = 86400000;
const spans = [100, 1000, 60000, 3600000, DAY / 2, 3 * DAY, 60 * DAY, 800 * DAY];

function fieldOptions(random) {
  if (random.chance(0.3)) return random.options({ dateStyle: styles, timeStyle: styles }, 0.7);
  const date = {
    ...random.options({ year: numbers, month: [...numbers, ...names], day: numbers }, 0.75),
    ...random.options({ weekday: names }, 0.35),
    ...random.options({ era: names }, 0.15),
  };
  const time = {
    ...random.options({ hour: numbers, minute: numbers }, 0.8),
    ...random.options({ second: numbers }, 0.4),
    ...random.options({ dayPeriod: names, fractionalSecondDigits: [1, 2, 3] }, 0.15),
  };
  return {
    ...(random.chance(0.75) && date),
    ...(random.chance(0.55) && time),
    ...random.options({ timeZoneName: zoneNames }, 0.25),
  };
}

/** V8 aborts when asked for the parts of a pattern with a field that it does not expect, as CLDR has by mistake. */
function hasSafeParts(locale) {
  return ['ca-gregorian', 'ca-generic'].every((file) => {
    const { calendars } = createRequire(import.meta.url)(`cldr-dates-full/main/${locale}/${file}.json`).main[locale]
      .dates;
    const patterns = Object.values(calendars).flatMap(({ dateFormats, dateTimeFormats }) => [
      ...Object.values(dateFormats).map((format) => format._value ?? format),
      ...Object.entries(dateTimeFormats.availableFormats).flatMap(([key, pattern]) =>
        /[wWQ]/.test(key) ? [] : pattern,
      ),
      ...Object.entries(dateTimeFormats.intervalFormats).flatMap(([key, byField]) =>
        /^i|Q/.test(key) ? [] : Object.values(byField),
      ),
    ]);
    return patterns.every((pattern) => !/[YuD]/.test(String(pattern).replace(/'[^']*'/g, '')));
  });
}

/** A formatter and the method to call on it: `method`, or now and then the one that gives its parts. */
function formatterMethod(random, method, calendar) {
  const options = {
    timeZone: random.pick(zones),
    calendar,
    ...fieldOptions(random),
    ...random.options({ hour12: [true, false], hourCycle: hourCycles }, 0.12),
    ...random.options({ numberingSystem: ['latn', 'arab', 'deva', 'thai', 'hanidec'] }, 0.07),
  };
  const extension = random.chance(0.03) ? `-u-hc-${random.pick(hourCycles)}` : '';
  const locale = random.pick(random.chance(0.5) ? languages : locales);
  const suffix = random.chance(0.3) && !calendar && hasSafeParts(locale) ? 'ToParts' : '';
  return `new Intl.DateTimeFormat(${code(locale + extension)}, ${code(options)}).${method}${suffix}`;
}

function randomTime(random) {
  const [from, to] = random.chance(0.7) ? [1970, 2037] : [1900, 2100];
  return random.integer(Date.UTC(from, 0) / 1000, Date.UTC(to, 0) / 1000) * 1000 + random.integer(0, 999);
}

function single(random, calendar) {
  return `${formatterMethod(random, 'format', calendar)}(${randomTime(random)})`;
}

const inIso = (options) => new Intl.DateTimeFormat('en', { calendar: 'iso8601', ...options }).format(0);

/**
 * ICU 78 has no eras for `iso8601`, and for that reason loads no names of months either (ICU-23262). Builds differ in
 * which of the two they mend, so each is probed. iso8601.test.js puts those calls to Chromium, which mends both.
 */
const unanswerableInIso = [
  !inIso({ era: 'short' }).includes('AD') && /"era"/,
  !inIso({ month: 'long' }).includes('January') && /"(dateStyle|month":"(narrow|short|long))"/,
].filter(Boolean);

function inOtherCalendar(random) {
  const calendar = random.pick(calendars);
  const isAnswerable = (call) => calendar !== 'iso8601' || !unanswerableInIso.some((options) => options.test(call));
  let call = single(random, calendar);
  while (!isAnswerable(call)) call = single(random, calendar);
  return call;
}

export default [
  { name: 'dates', floor: 99.9, rawFloor: 98, excuses: dateExcuses, call: (random) => single(random) },
  {
    name: 'date-ranges',
    floor: 99.9,
    rawFloor: 97.7,
    excuses: dateRangeExcuses,
    call(random) {
      const start = randomTime(random);
      const end = start + random.integer(0, random.pick(spans));
      return `${formatterMethod(random, 'formatRange')}(${start}, ${end})`;
    },
  },
  {
    name: 'other-calendars',
    floor: 99.9,
    rawFloor: 97.5,
    excuses: [...calendarExcuses, ...dateExcuses],
    call: inOtherCalendar,
  },
];
