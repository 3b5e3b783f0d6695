import { Intl } from 'anyintl';
import aliases from 'cldr-core/supplemental/aliases.json' with { type: 'json' };
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allLocales } from '../differential/random.js';
import { SERVICES } from './services.js';

const { languageAlias, territoryAlias, variantAlias } = aliases.supplemental.metadata.alias;
const among = (list) => fc.constantFrom(...(typeof list === 'string' ? list.split(' ') : list));

const subtag = fc.oneof(
  among(Object.keys(territoryAlias)),
  among([...Object.keys(variantAlias), ...Object.keys(languageAlias).flatMap((tag) => tag.split('-').slice(1))]),
  among('Latn qaai HANT 1996 fonipa u t x a u-ca u-kn t-sh ca nu kn rg sd tz m0 true yes islamicc names cn11 cnckg'),
);
const noise = fc.oneof(among(['', '_', ' ', '|', ':', '\u212a', 'İ', '__proto__', '../']), fc.string({ maxLength: 9 }));
const tag = fc
  .tuple(
    fc.oneof(among(allLocales), among(Object.keys(languageAlias)), among('und sgn zh hy ja art')),
    fc.array(fc.oneof({ arbitrary: subtag, weight: 15 }, noise), { maxLength: 5 }),
  )
  .map(([language, rest]) => [language, ...rest].join('-'));

// UTS #35's grammar with ECMA-402's further rules, written apart from the parser.
const VARIANTS = '(?:-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3}))*';
const ID = `(?:[a-z]{2,3}|[a-z]{5,8})(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\\d{3}))?(${VARIANTS})`;
const VALUE = '-[a-z\\d]{3,8}';
const KEYWORD = `-[a-z\\d][a-z](?:${VALUE})*`;
const FIELD = `-[a-z]\\d(?:${VALUE})+`;
const EXTENSION = `u(?:(?:${KEYWORD})+|(?:${VALUE})+(?:${KEYWORD})*)|t(?:-${ID}(?:${FIELD})*|(?:${FIELD})+)|[\\da-svwyz](?:-[a-z\\d]{2,8})+`;
const GRAMMAR = new RegExp(`^${ID}(?:-(?:${EXTENSION}))*(?:-x(?:-[a-z\\d]{1,8})+)?$`, 'i');

function isWellFormed(text) {
  const [head] = text.toLowerCase().split('-x-');
  const variantsAfter = (start) => new RegExp(`${start}${ID}(?![^-])`).exec(head)?.[1].split('-') ?? [];
  const lists = [variantsAfter('^'), variantsAfter('-t-'), head.split('-').filter((part) => part.length === 1)];
  return GRAMMAR.test(text) && lists.every((list) => new Set(list).size === list.length);
}

const RUNS = { seed: 47, numRuns: 10_000 };

test('a tag is refused exactly if it breaks the grammar', () => {
  const property = fc.property(fc.oneof({ arbitrary: tag, weight: 9 }, fc.string({ unit: 'binary' })), (text) => {
    if (isWellFormed(text)) expect(isWellFormed(Intl.getCanonicalLocales(text)[0])).toBe(true);
    else expect(() => Intl.getCanonicalLocales(text)).toThrow(/^Invalid language tag /);
  });
  fc.assert(property, RUNS);
});

test('canonicalising, maximising and minimising twice change nothing', () => {
  const property = fc.property(tag.filter(isWellFormed), (text) => {
    const [canonical] = Intl.getCanonicalLocales(text);
    expect(Intl.getCanonicalLocales([canonical, text.toUpperCase()])).toEqual([canonical]);
    const locale = new Intl.Locale(text);
    expect(String(locale)).toBe(canonical);
    for (const step of ['maximize', 'minimize']) expect(String(locale[step]()[step]())).toBe(String(locale[step]()));
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
});

test('every service takes any well-formed tag, and supports what it resolves to', () => {
  const property = fc.property(tag.filter(isWellFormed), among(SERVICES), (text, { name, required }) => {
    const options = Object.fromEntries(Object.entries(required).map(([option, values]) => [option, values[0]]));
    const { locale } = new Intl[name](text, options).resolvedOptions();
    expect(Intl[name].supportedLocalesOf(locale)).toEqual([locale]);
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 5 });
});
