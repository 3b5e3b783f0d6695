import { Catalog } from 'anyintl/translate/host';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { createRandom } from '../differential/random.js';
import { setUp } from './helpers.js';

// On the host binding both sides format with the same Intl, so any difference is one of reading the message.
const LOCALES = ['en', 'de', 'fr', 'pl', 'ru', 'ar', 'ja', 'cy'];
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many'];
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1.5, -1, 1234567];
const repeat = (random, most, make) => Array.from({ length: random.integer(1, most) }, make).join('');

const TEXTS = ['a', ' ', 'é😀', '#', "''", "it's ", "'{x}' ", "'#' ", "'<b>' ", ' < ', '>', '$&', '\n', '<hr/>'];
const NUMBER_STYLES = [
  'integer',
  'percent',
  '::percent',
  '::currency/EUR',
  '::currency/JPY unit-width-narrow',
  '::.00',
  '::.0#',
  '::@@#',
  '::.00/w',
  '::compact-short',
  '::compact-long',
  '::scientific/sign-always',
  '::engineering',
  '::E+!00',
  '::sign-always group-off',
  '::scale/100',
  '::measure-unit/length-meter',
  '::000',
  '::.0/@@r',
  '::precision-integer rounding-mode-floor',
  'unknown',
];
const DATE_STYLES = [
  'short',
  'medium',
  'long',
  'full',
  '::yMMMd',
  '::yyMMdd',
  '::EEEEMMMMd',
  '::GyMMMMM',
  '::Hms',
  '::hmma',
  '::jm',
  '::jjmmzzzz',
  '::ccccd',
  'unknown',
];

function icuMessage(random, depth) {
  const inner = () => icuMessage(random, depth + 1);
  const cases = (keywords) =>
    [...keywords.filter(() => random.chance(0.4)), 'other'].map((keyword) => `${keyword} {${inner()}}`).join(' ');
  const style = (styles) => (random.chance(0.9) ? `, ${random.pick(styles)}` : '');
  const makers = [
    () => random.pick(TEXTS),
    () => random.pick(TEXTS),
    () => random.pick(['{s}', '{ n }', '{имя}']),
    () => `{n, number${style(NUMBER_STYLES)}}`,
    () => `{d, ${random.pick(['date', 'time'])}${style(DATE_STYLES)}}`,
    () => `<b>${inner()}</b>`,
    () => `{g, select, ${cases(['male', 'female'])}}`,
    () =>
      `{n, ${random.pick(['plural', 'selectordinal'])}, ${random.pick(['', 'offset:1 '])}${cases(['=0', '=1', ...CATEGORIES])}}`,
  ];
  return repeat(random, 4, () => random.pick(depth < 2 ? makers : makers.slice(0, 5))());
}

test('icu agrees with intl-messageformat', () => {
  const random = createRandom(6);
  for (let round = 0; round < 1500; round++) {
    const locale = random.pick(LOCALES);
    const message = icuMessage(random, 0);
    const { t } = setUp({ [locale]: { message } }, { locale, Class: Catalog, timeZone: undefined });
    const values = {
      s: random.pick(['Kim', '{n}', '#', "'", '<b>']),
      имя: 'x',
      n: random.pick(COUNTS),
      d: new Date(random.integer(0, 2e9) * 1000),
      g: random.pick(['male', 'female', 'x']),
      b: (children) => `[${children}]`,
    };
    expect(t('message', values), `${locale}: ${message}`).toBe(new IntlMessageFormat(message, locale).format(values));
  }
});

const PIECES = [
  'a',
  ' ',
  "'",
  '{x}',
  '<b>',
  '$',
  '{{s}}',
  '{{ s }}',
  '{{- s}}',
  '{{user.name}}',
  '{{absent}}',
  '{{count}}',
  '{{count, number}}',
  '{{n, number(minimumFractionDigits: 2)}}',
  '{{n, currency(EUR)}}',
  '{{n, relativetime(week)}}',
  '{{d, datetime}}',
  '{{d, datetime(month: long; year: numeric)}}',
  '{{l, list}}',
  '{{s, own}}',
];
const REFERENCES = [
  '$t(inner)',
  '$t(inner, {"count": {{n}} })',
  '$t(inner, {"count": 2, "s": "x"})',
  '$t(other:inner)',
  '$t(inner, {"context": "male"})',
];

function family(random, stem, pieces) {
  const ordinals = [...CATEGORIES, 'other'].map((category) => `_ordinal_${category}`);
  const suffixes = ['', '_other', ...CATEGORIES.map((category) => `_${category}`), ...ordinals];
  const chosen = [...suffixes, ...suffixes.map((suffix) => `_male${suffix}`)].filter(
    (suffix) => !suffix || random.chance(0.4),
  );
  return Object.fromEntries(
    chosen.map((suffix) => [stem + suffix, suffix + repeat(random, 4, () => `${random.pick(pieces)} `)]),
  );
}

test('i18next agrees with i18next', () => {
  const random = createRandom(7);
  for (let round = 0; round < 300; round++) {
    const locale = random.pick(LOCALES);
    const resources = {
      translation: { ...family(random, 'key', [...PIECES, ...REFERENCES]), ...family(random, 'inner', PIECES) },
      other: family(random, 'inner', PIECES),
    };
    const peer = i18next.createInstance();
    peer.init({ lng: locale, resources: { [locale]: resources }, interpolation: { escapeValue: false } });
    const { t } = setUp({ [locale]: resources }, { locale, syntax: 'i18next', Class: Catalog, timeZone: undefined });
    for (let call = 0; call < 8; call++) {
      const values = {
        s: random.pick(['Kim', '<&>', '$&']),
        n: random.pick(COUNTS),
        d: new Date(random.integer(0, 2e9) * 1000),
        l: ['a', 'b', 'c'],
        user: { name: 'Lee' },
        ...random.options({ count: COUNTS, context: ['male', 'female'], ordinal: [true, false] }, 0.7),
      };
      expect(t('key', values), JSON.stringify({ locale, values, resources })).toBe(peer.t('key', values));
    }
  }
});
