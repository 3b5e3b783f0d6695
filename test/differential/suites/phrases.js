import { createRequire } from 'node:module';
import { latinInCyrillic, nameExcuses } from '../excuses/names.js';
import { code, localesWithData } from '../random.js';

const require = createRequire(import.meta.url);
const locales = localesWithData(Intl.NumberFormat);
const listLocales = localesWithData(Intl.ListFormat);
const widths = ['long', 'short', 'narrow'];
const formatOrParts = (random) => random.pick(['format', 'formatToParts']);
const numberingSystem = (random) =>
  random.chance(0.1) ? `-u-nu-${random.pick(['latn', 'arab', 'deva', 'thai'])}` : '';

function englishCodes(file) {
  const names = require(`cldr-localenames-full/main/en/${file}.json`).main.en.localeDisplayNames[file];
  return Object.keys(names).filter((key) => !/-(alt|menu)-/.test(key));
}

const languages = englishCodes('languages');
const variants = [...englishCodes('variants').filter((name) => name.length < 9), 'rozaj-biske', 'nosuch'];
const codes = {
  language: languages,
  region: englishCodes('territories'),
  script: englishCodes('scripts'),
  currency: Intl.supportedValuesOf('currency'),
  calendar: Intl.supportedValuesOf('calendar'),
  dateTimeField: 'era year quarter month weekOfYear weekday day dayPeriod hour minute second timeZoneName'.split(' '),
};

const durationUnits = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(' ');

function durationOptions(random) {
  const options = random.options({ style: [...widths, 'digital'] }, 0.9);
  if (random.chance(0.2)) options.fractionalDigits = random.integer(0, 9);
  for (const unit of durationUnits) {
    if (random.chance(0.05)) options[unit] = random.pick([...widths, 'numeric']);
    if (random.chance(0.05)) options[`${unit}Display`] = random.pick(['auto', 'always']);
  }
  // V8 joins minutes or seconds that begin a clock to the unit before them ("3 min:07"), against the standard.
  const hasHours = options.hours === 'numeric' || options.style === 'digital';
  const beginsLate = hasHours
    ? options.hoursDisplay === 'auto' || widths.includes(options.hours)
    : [options.minutes, options.seconds].includes('numeric');
  return beginsLate ? durationOptions(random) : options;
}

export default [
  {
    name: 'relative-times',
    floor: 99.9,
    rawFloor: 99.9,
    call(random) {
      const options = random.options({ style: widths, numeric: ['auto', 'always'] }, 0.7);
      const size = random.pick([
        random.integer(0, 3),
        random.integer(0, 130),
        random.integer(0, 1e7),
        random.integer(0, 9999) / 10,
      ]);
      const unit = random.pick('second minutes hour day days week month quarter year'.split(' '));
      const format = `new Intl.RelativeTimeFormat(${code(random.pick(locales) + numberingSystem(random))}, ${code(options)})`;
      return `${format}.${formatOrParts(random)}(${code(random.chance(0.5) ? size : -size)}, ${code(unit)})`;
    },
  },
  {
    name: 'lists',
    floor: 99.9,
    rawFloor: 99.9,
    call(random) {
      const words = ['a', 'Isabel', 'hijo', 'hielo', 'Hora', 'otro', '8', '11', '110', '11 000', 'שלום', '{0}', '李'];
      const items = Array.from({ length: random.integer(0, 5) }, () => random.pick(words));
      const options = random.options({ type: ['conjunction', 'disjunction', 'unit'], style: widths }, 0.8);
      const locale = random.pick(random.chance(0.2) ? ['es', 'es-MX', 'he'] : listLocales);
      return `new Intl.ListFormat(${code(locale)}, ${code(options)}).${formatOrParts(random)}(${code(items)})`;
    },
  },
  {
    name: 'display-names',
    excuses: nameExcuses,
    floor: 99.9,
    rawFloor: 99.3,
    call(random) {
      const type = random.pick(Object.keys(codes));
      const options = {
        type,
        ...random.options({ style: widths, fallback: ['code', 'none'], languageDisplay: ['dialect', 'standard'] }, 0.5),
      };
      let subject = random.pick(codes[type]);
      if (type === 'language' && !subject.includes('-') && random.chance(0.4)) {
        subject += `-${random.pick(codes.script)}`;
      }
      if (type === 'language' && !/-([A-Z]{2}|\d{3})$/.test(subject) && random.chance(0.4)) {
        subject += `-${random.pick(codes.region)}`;
      }
      if (type === 'language' && random.chance(0.15)) subject += `-${random.pick(variants)}`;
      return `new Intl.DisplayNames(${code(random.pick(locales))}, ${code(options)}).of(${code(subject)})`;
    },
  },
  {
    name: 'durations',
    excuses: [latinInCyrillic],
    floor: 99.9,
    rawFloor: 99.6,
    call(random) {
      const sign = random.chance(0.15) ? -1 : 1;
      const units = durationUnits.filter(() => random.chance(0.35));
      const duration = Object.fromEntries(
        units.map((unit) => [unit, sign * random.integer(0, random.pick([3, 59, 5000]))]),
      );
      const format = `new Intl.DurationFormat(${code(random.pick(locales) + numberingSystem(random))}, ${code(durationOptions(random))})`;
      return `${format}.${random.chance(0.05) ? 'resolvedOptions' : formatOrParts(random)}(${code(duration)})`;
    },
  },
];
