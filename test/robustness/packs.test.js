import { createRequire } from 'node:module';
import { Intl } from 'anyintl';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSection, encodePack, splitSections } from '../../src/locale-data/pack-text.js';
import { allLocales } from '../differential/random.js';
import { TIME_UNITS } from './services.js';

test('any sections decode as they were encoded, over any parent', () => {
  const entry = fc.string({ unit: fc.constantFrom(...'a7|^"\\\n\u2028'), maxLength: 3 });
  const sections = fc.array(fc.array(fc.oneof(entry, fc.constant('same')), { size: 'medium', maxLength: 20 }), {
    maxLength: 3,
  });
  const trimmed = (entries = []) => entries.slice(0, entries.findLastIndex(Boolean) + 1);
  const property = fc.property(sections, sections, (own, parent) => {
    const lines = splitSections(encodePack(own, parent));
    for (const i of [0, 1, 2]) expect(trimmed(decodeSection(lines[i], parent[i] ?? []))).toEqual(trimmed(own[i]));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

const require = createRequire(import.meta.url);
const cldr = (kind, tag, file) => require(`cldr-${kind}-full/main/${tag}/${file}.json`).main[tag];
const latn = { numberingSystem: 'latn' };
const valueOf = (parts, type) => parts.find((part) => part.type === type)?.value;

function namesIn(tag, file, keys) {
  try {
    return Object.entries(cldr('localenames', tag, file).localeDisplayNames[file]).filter(([code]) => keys.test(code));
  } catch (error) {
    // CLDR leaves out a file that would be empty.
    if (error.code === 'MODULE_NOT_FOUND') return [];
    throw error;
  }
}

const names = (type, file, keys) => (tag) => {
  const finder = new Intl.DisplayNames(tag, { type });
  return namesIn(tag, file, keys)
    .filter(([code]) => type !== 'language' || Intl.getCanonicalLocales(code)[0] === code)
    .map(([code, name]) => [finder.of(code), name]);
};

/** Each gives pairs of what a service shows and what CLDR's own files say, read without the generator. */
const READINGS = {
  languages: names('language', 'languages', /^[a-z]+$/),
  regions: names('region', 'territories', /^\w+$/),
  scripts: names('script', 'scripts', /^\w+$/),
  currencies(tag) {
    const finder = new Intl.DisplayNames(tag, { type: 'currency' });
    const currencies = Object.entries(cldr('numbers', tag, 'currencies').numbers.currencies);
    return currencies.map(([code, { displayName = code }]) => [finder.of(code), displayName]);
  },
  symbols(tag) {
    const symbols = cldr('numbers', tag, 'numbers').numbers['symbols-numberSystem-latn'];
    const parts = [1234567.5, NaN, Infinity].flatMap((n) => new Intl.NumberFormat(tag, latn).formatToParts(n));
    return ['decimal', 'nan', 'infinity'].map((type) => [valueOf(parts, type), symbols[type]]);
  },
  units(tag) {
    const sanctioned = Intl.supportedValuesOf('unit');
    const category = new Intl.PluralRules(tag).select(7);
    return Object.entries(cldr('units', tag, 'units').units.long).flatMap(([key, forms]) => {
      const unit = key.slice(key.indexOf('-') + 1);
      if (!sanctioned.includes(unit)) return [];
      const pattern = forms[`unitPattern-count-${category}`] ?? forms['unitPattern-count-other'];
      const format = new Intl.NumberFormat(tag, { ...latn, style: 'unit', unit, unitDisplay: 'long' });
      return [[format.format(7), pattern.replace('{0}', 7)]];
    });
  },
  lists(tag) {
    const { start, middle, end } = cldr('misc', tag, 'listPatterns').listPatterns['listPattern-type-standard'];
    const fill = (pattern, first, rest) => pattern.replace('{0}', first).replace('{1}', rest);
    const text = new Intl.ListFormat(tag).format(['א', 'ב', 'ג', 'ד']);
    return [[text, fill(start, 'א', fill(middle, 'ב', fill(end, 'ג', 'ד')))]];
  },
  'relative times'(tag) {
    const { fields } = cldr('dates', tag, 'dateFields').dates;
    const format = new Intl.RelativeTimeFormat(tag, { numeric: 'auto' });
    return TIME_UNITS.map((unit) => [format.format(0, unit), fields[unit]['relative-type-0']]);
  },
  weekdays(tag) {
    const { days } = cldr('dates', tag, 'ca-gregorian').dates.calendars.gregorian;
    const format = new Intl.DateTimeFormat(tag, { calendar: 'gregory', weekday: 'long', timeZone: 'UTC' });
    const shown = (day) => valueOf(format.formatToParts(Date.UTC(2023, 0, day + 1)), 'weekday');
    return Object.values(days['stand-alone'].wide).map((name, day) => [shown(day), name]);
  },
};

test.each(Object.keys(READINGS))("a locale's %s are those of CLDR", (kind) => {
  let compared = 0;
  const property = fc.property(fc.constantFrom(...allLocales), (tag) => {
    const pairs = READINGS[kind](tag);
    compared += pairs.length;
    expect(pairs.filter(([shown, source]) => shown !== source)).toEqual([]);
  });
  fc.assert(property, { seed: 48, numRuns: 150 });
  expect(compared).toBeGreaterThan(100);
});
