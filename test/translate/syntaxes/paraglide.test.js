import { paraglide } from 'anyintl/translate/paraglide';
import { expect, test } from 'vitest';
import { compileWithParaglide } from '../../../tools/apps/paraglide.js';
import { createRandom } from '../../differential/random.js';
import { open } from '../files/helpers.js';
import { setUp } from '../helpers.js';

const PIECES = [
  ...['a', 'é b', "'", '#', '%', '} ', '\\{', '\\}', '\\\\', '\\n', '<i>c</i>', '{name}', "'{name}'", '{count}'],
  ...['{#b}', '{/b}', '{#icon/}', '{#a to=|/x}y| @open}', '{/a}', '{#a to=$name /}'],
];
const LOCALS = {
  plural: 'count: plural',
  place: 'count: plural type=ordinal',
  rest: 'count: plural offset=1',
  fixed: 'count: number minimumFractionDigits=2',
  price: 'count: number style=currency currency=$code',
  day: 'date: datetime month=long day=numeric timeZone=UTC',
  plain: 'date: date timeZone=UTC',
  ago: 'count: relativetime unit=$unit',
  soon: 'count: relativetime unit=day numeric=auto',
};
const KEYWORDS = {
  plural: ['one', 'few', 'other'],
  place: ['one', 'two'],
  rest: ['one'],
  who: ['f', 'm'],
  count: ['0', '5'],
};

function messageOf(random) {
  const textOf = (pieces) => Array.from({ length: random.integer(1, 5) }, () => random.pick(pieces)).join('');
  if (random.chance(0.4)) return textOf(PIECES);
  const selectors = Object.keys(KEYWORDS).filter(() => random.chance(0.4));
  if (!selectors.length) selectors.push('plural');
  const conditions = Array.from({ length: random.integer(1, 5) }, () =>
    selectors.map((name) => `${name}=${random.pick([...KEYWORDS[name], '*'])}`).join(', '),
  );
  conditions.splice(random.integer(0, 5), 0, selectors.map((name) => `${name}=*`).join(','));
  const pieces = [...PIECES, '{fixed}', '{price}', '{day}', '{plain}', '{ago}', '{soon}'];
  const declarations = ['input count', ...Object.entries(LOCALS).map(([name, value]) => `local ${name} = ${value}`)];
  return [{ declarations, selectors, match: Object.fromEntries(conditions.map((own) => [own, textOf(pieces)])) }];
}

test.each(['en', 'pl'])('messages read as in Paraglide, in %s', { timeout: 60_000 }, async (locale) => {
  const random = createRandom(Number(process.env.FUZZ_SEED ?? 1) + locale.charCodeAt(0));
  const messages = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`m${i}`, messageOf(random)]));
  const theirs = await compileWithParaglide(JSON.stringify(messages), locale);
  const { t, errors } = setUp({ [locale]: messages }, { syntax: paraglide, locale });
  for (const [key, message] of Object.entries(messages)) {
    for (const count of [0, 1, 2, 5, 22]) {
      const values = {
        name: 'Kim',
        count,
        who: random.pick(['f', 'm', 'q']),
        code: 'EUR',
        unit: 'hour',
        date: 86_400_000,
      };
      expect(t(key, values), JSON.stringify([message, values, errors])).toBe(theirs[key](values));
    }
  }
  expect(errors).toEqual([]);
});

const cars = [{ declarations: ['local n = count: plural'], match: { 'n=one': 'a car', 'n=other': '{count} cars' } }];
const MESSAGES = { open: 'Open {#b}{name}{/b}', shop: { cars } };

test.each([
  ['paraglide', {}],
  ['auto', {}],
  ['icu', { $schema: 'https://inlang.com/schema/inlang-message-format' }],
])('a folder under %s with %j', async (syntax, top) => {
  const { t, errors } = await open({ 'en.json': { ...top, ...MESSAGES } }, { syntax });
  expect([t('open', { name: 'it' }), t('shop.cars', { count: 2 }), errors]).toEqual(['Open it', '2 cars', []]);
  expect(t.rich('open', { name: 'it', b: (children) => ({ children }) })).toEqual(['Open ', { children: ['it'] }]);
  expect(['$schema', 'shop.cars.0.match.n=one'].map(t.has)).toEqual([false, false]);
});

test('where no variant suits, the next locale answers', () => {
  const messages = { en: { a: 'Any' }, de: { a: [{ match: { 'os=ios': 'I', 'os=mac': 'M' } }] } };
  expect(setUp(messages, { syntax: paraglide, locale: 'de' }).t('a', { os: 'linux' })).toBe('Any');
});

const wide = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`s${i}=a`, 'x']));

test.each([
  ['{#}', 'syntax'],
  [[{}], 'syntax'],
  [[{ declarations: ['let x'], match: { 'a=*': 'x' } }], 'syntax'],
  [[{ match: { 'who=other': 'x', 'who=*': 'y' } }], 'syntax'],
  ['{#b}'.repeat(10_000), 'limit'],
  [[{ match: wide }], 'limit'],
])('faulty message %#', (text, code) => {
  const { t, codes } = setUp({ en: { text } }, { syntax: paraglide });
  expect([t('text'), codes()]).toEqual(['text', [code]]);
});
