import { setupI18n } from '@lingui/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { lingui } from 'anyintl/translate/lingui';
import { expect, test } from 'vitest';
import { createRandom } from '../../differential/random.js';
import { open } from '../files/helpers.js';
import { setUp } from '../helpers.js';

const TEXTS = [
  'a',
  'é b',
  ' ',
  "it's",
  "l'",
  "''",
  "'{x}'",
  "'#x'",
  "'<b>'",
  '#',
  '<0>c</0>',
  '\\u00e9',
  '\\x41',
  '%',
  '{ }',
];
const DATES = ['date', 'date, short', 'date, long', 'date, full', 'date, other', 'date, ::yMMMd', 'date, ::yyyyMMdd'];
const VALUES = [
  '{name}',
  '{\u00a0name }',
  '{0}',
  '{n, number}',
  '{n, number, percent}',
  '{d, time}',
  '{d, time, short}',
];

function messageOf(random, depth = 0) {
  const cases = (keywords) =>
    keywords.filter(() => random.chance(0.7)).map((keyword) => `${keyword} {${messageOf(random, depth + 1)}}`);
  const piece = () => {
    const kind = random.integer(0, depth < 2 ? 9 : 6);
    if (kind < 4) return random.pick(TEXTS);
    if (kind < 7) return random.pick([...VALUES, ...DATES.map((style) => `{d, ${style}}`)]);
    if (kind === 7) return `{who, select, z {-} ${cases(['f', 'm', 'f', 'other']).join(' ')}}`;
    const head = random.pick(['plural,', 'plural, offset:1', 'plural, offset : 1', 'selectordinal,']);
    return `{n, ${head} =9 {-} ${cases(['=0', 'one', 'few', 'many', 'other', 'other']).join(' ')}}`;
  };
  return Array.from({ length: random.integer(1, 4) }, piece).join('');
}

test('messages read as in Lingui', () => {
  const random = createRandom(Number(process.env.FUZZ_SEED ?? 1));
  const spaced = (text) => text.replaceAll('\u202f', ' ');
  let compared = 0;
  for (let round = 0; round < 2400; round++) {
    const [text, locale] = [messageOf(random), random.pick(['en', 'de', 'pl'])];
    const d = new Date(2025, 0, 5, 14, 3, 9);
    const values = { name: 'Kim', 0: 'x', x: 'y', d, n: random.pick([0, 1, 2, 5, 22]), who: random.pick(['f', 'q']) };
    let expected;
    try {
      expected = setupI18n({ locale, messages: { [locale]: { text: compileMessageOrThrow(text) } } })._('text', values);
    } catch {
      continue;
    }
    const { t, errors } = setUp({ [locale]: { text } }, { syntax: lingui, locale, timeZone: undefined });
    const actual = t('text', values);
    // A quote may make a placeholder of a case's text. Lingui shows nothing for a missing value, where this reports it.
    if (errors.some(({ code }) => code === 'missing-value')) continue;
    expect([spaced(actual), errors], JSON.stringify([text, values, locale])).toEqual([spaced(expected), []]);
    compared++;
  }
  expect(compared).toBeGreaterThan(1200);
});

test.each([
  ['{who, select, f {she}}!', { who: 'f' }, 'she!'],
  ['{who, select, f {she}}!', { who: 'm' }, '!'],
  ['{d, date}', { d: Date.UTC(2025, 0, 5) }, 'Jan 5, 2025'],
  ['{name}', { name: '\\u00e9' }, '\\u00e9'],
])('%s with %j', (text, values, expected) => {
  const { t, errors } = setUp({ en: { text } }, { syntax: lingui });
  expect([t('text', values), errors]).toEqual([expected, []]);
});

test('a count that has no case is reported, and the next locale answers', () => {
  const messages = { en: { text: '{n} days' }, de: { text: 'Noch {n, plural, one {ein Tag}}' } };
  const { t, codes } = setUp(messages, { syntax: lingui, locale: 'de' });
  expect([t('text', { n: 1 }), t('text', { n: 2 }), codes()]).toEqual(['Noch ein Tag', '2 days', ['syntax']]);
});

test.each(['{a', '{n, plural, uno {x} other {y}}', '{n, select, }', '{a.b}'])('%s is broken', (text) => {
  const { t, codes } = setUp({ en: { text } }, { syntax: lingui });
  expect([t('text'), codes()]).toEqual(['text', ['syntax']]);
});

test("the name of a JSON file is no part of Lingui's ids", async () => {
  expect((await open({ 'en/messages.json': { a: 'x' } }, { syntax: 'lingui' })).t(['a', 'messages.a'])).toEqual([
    'x',
    'x',
  ]);
});
