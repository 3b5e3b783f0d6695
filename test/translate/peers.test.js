import { parse } from '@formatjs/icu-messageformat-parser';
import { Catalog } from 'anyintl/translate/host';
import i18next from 'i18next';
import older from 'i18next-23';
import { expect, test } from 'vitest';
import { categoriesOf } from '../../dist/translate/message/categories.js';
import { parseIcu } from '../../dist/translate/syntaxes/icu/parser.js';
import { allLocales, createRandom } from '../differential/random.js';
import { setUp } from './helpers.js';

// FUZZ_RUNS=5000000 FUZZ_SEED=2 npx vitest run test/translate/peers
const RUNS = Number(process.env.FUZZ_RUNS ?? 30_000);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const PIECES = [
  ..."{ } { } }} , # ' '' a é 😀 _ - . : = =1 =-2 +1 0 other one offset: offset:1 plural select selectordinal".split(
    ' ',
  ),
  ...[
    '{a}',
    '{ b }',
    '{a, plural, ',
    '{a,select,',
    '{a, selectordinal,',
    'other {',
    'one{',
    '=0 {',
    'other {#}}',
    ' ',
    '\n',
    '\u200e',
    '\xa0',
    '\u3000',
  ],
  ...['{a, number}', '{a, date, ', '{a, time', 'short'],
];

/** Both parsers' results in one shape. Tags are left out, since the library refuses most markup. */
function shape(parts, shapeOf) {
  return parts.map(shapeOf).reduce((all, part) => {
    if (typeof part === 'string' && typeof all.at(-1) === 'string') all[all.length - 1] += part;
    else if (part !== '') all.push(part);
    return all;
  }, []);
}

function ours(part) {
  if (typeof part === 'string' || part.kind === 'flaw') return part.kind ? '' : part;
  if (part.kind === 'count') return ['#'];
  if (part.kind === 'value') return [part.name, part.formats && (part.formats[0].otherwise ?? part.formats[0]).type];
  const cases = Object.fromEntries(part.cases.map(([keyword, message]) => [keyword, shape(message, ours)]));
  return [part.name, part.kind, part.subtract || 0, cases];
}

function theirs({ type, value, options, offset, pluralType }) {
  if (type === 0) return value;
  if (type === 7) return ['#'];
  if (!options) return [value, [undefined, 'number', 'date', 'date'][type - 1]];
  const cases = Object.fromEntries(
    Object.entries(options).map(([keyword, inner]) => [keyword, shape(inner.value, theirs)]),
  );
  return [value, pluralType ?? 'select', offset || 0, cases];
}

function attempt(read) {
  try {
    return JSON.stringify(read());
  } catch (error) {
    if (error.reason?.startsWith('A date skeleton')) return 'unsupported';
    return error.reason || error instanceof SyntaxError ? 'refused' : String(error);
  }
}

test('the ICU parser accepts and reads what the library does', { timeout: 3_000_000 }, () => {
  const random = createRandom(SEED);
  let withChoice = 0;
  for (let run = 0; run < RUNS; run++) {
    const pieces = Array.from({ length: random.integer(1, 8) }, () => random.pick(PIECES)).join('');
    const text = random.chance(0.5)
      ? pieces
      : `{n, plural, ${random.pick([`other {${pieces}}`, `${pieces} other {x}`])}}`;
    const expected = attempt(() => shape(parse(text, { shouldParseSkeletons: false }), theirs));
    const actual = attempt(() => shape(parseIcu(text, { key: '' }), ours));
    // The library is not asked about a skeleton's letters, and a type that it refuses may be one of the app's formats.
    if (actual === 'unsupported' && /::/.test(text)) continue;
    if (actual !== expected && !(expected === 'refused' && actual.includes('"custom"')))
      expect(actual, text).toBe(expected);
    if (actual.includes('"cardinal"')) withChoice++;
  }
  expect(withChoice).toBeGreaterThan(RUNS / 20);
});

test("numbered suffixes go by i18next's older rules in every language that has them", async () => {
  const peer = older.createInstance();
  await peer.init({ compatibilityJSON: 'v3', resources: {} });
  const { rules } = peer.services.pluralResolver;
  // It gives Dzongkha the rules of Russian, and CLDR lacks the others.
  const languages = Object.keys(rules).filter(
    (code) => rules[code].numbers.length !== 2 && !/^(dz|cnr|mnk|csb)$/.test(code),
  );
  expect(languages.length).toBeGreaterThan(30);
  for (const lng of [...languages, 'jv']) {
    const translation = Object.fromEntries(rules[lng].numbers.map((_, index) => [`k_${index}`, `form ${index}`]));
    peer.addResourceBundle(lng, 'translation', translation);
    const { t } = setUp({ [lng]: translation }, { locale: lng, syntax: 'i18next' });
    const counts = Array.from({ length: 230 }, (_, count) => count);
    expect(
      counts.map((count) => t('k', { count })),
      lng,
    ).toEqual(counts.map((count) => peer.t('k', { lng, count })));
  }
});

test("a call's options mean what they do in i18next", () => {
  const random = createRandom(8);
  const texts = [
    '{{name}}',
    '{{n, number}}',
    '{{n, number, shout}}',
    '{{n, currency(EUR)}}',
    '$t(shop:b)',
    '$t(shop:b, {"lng": "pl"})',
    '$t(none, {"defaultValue": "d"})',
  ];
  const group = (label) => ({
    ...random.options(
      { a: [`${label} a ${random.pick(texts)}`], a_male: [`${label} male`], c_one: [`${label} one`] },
      0.7,
    ),
    b: `${label} b`,
    c: `${label} c`,
  });
  const shout = (value, locale) => `${value}!${locale}`;
  for (let round = 0; round < 200; round++) {
    const resources = Object.fromEntries(
      ['en', 'de', 'pl'].map((lng) => [
        lng,
        {
          translation: { ...group(lng), a: `${lng} ${random.pick(texts)}` },
          shop: { a: 'a', ...group(`${lng} shop`) },
        },
      ]),
    );
    const peer = i18next.createInstance();
    peer.init({ lng: 'de', fallbackLng: 'en', resources, interpolation: { escapeValue: false } });
    peer.services.formatter.add('shout', shout);
    const { t } = setUp(resources, { locale: 'de', syntax: 'i18next', Class: Catalog, formats: { shout } });
    for (let call = 0; call < 20; call++) {
      const key = random.pick(['a', 'a', 'c', 'shop:a', 'none']);
      const choices = {
        ns: ['shop', ['none', 'shop']],
        lng: ['pl', 'en'],
        count: [1, 2],
        context: ['male'],
        replace: [{ name: 'Lee', n: 7.5 }],
        defaultValue: ['for {{name}}'],
        defaultValue_one: ['for one'],
        formatParams: [{ n: { locale: 'fr' } }, { n: { maximumFractionDigits: 0 } }],
        minimumIntegerDigits: [5],
      };
      const options = { name: 'Kim', n: 1234.5, ...random.options(choices, 0.25) };
      if (!options.defaultValue || key !== 'none') delete options.defaultValue_one;
      // With `replace`, i18next hands nested messages only that, and loses even the language.
      if (options.replace) options.replace = { ...options, replace: undefined, ...options.replace };
      const args = random.chance(0.2) ? [key, 'second {{name}}', options] : [key, options];
      expect(t(...args), JSON.stringify({ args, resources })).toBe(peer.t(...args));
    }
  }
});

test('a few samples find every plural category of every language', async () => {
  const { PluralRules } = await import('anyintl');
  for (const locale of allLocales) {
    for (const type of ['cardinal', 'ordinal']) {
      const rules = new PluralRules(locale, { type });
      expect(
        categoriesOf((count) => rules.select(count)),
        `${locale} ${type}`,
      ).toEqual(rules.resolvedOptions().pluralCategories);
    }
  }
});
