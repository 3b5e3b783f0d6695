import { loadCatalog } from 'anyintl/translate/node';
import { expect, test } from 'vitest';
import { setUp, translatedSample } from './helpers.js';

test.each([
  ['en', 'greeting', { name: 'Kim' }, 'Welcome, Kim'],
  ['en', 'greeting', { name: 5 }, 'Welcome, 5'],
  ['en', 'missing_entry', {}, 'missing_entry'],
  ['en', ['labels.color', 'labels.size'], {}, ['Color', 'Size']],
  ['en-AU', 'labels.color', {}, 'Color'],
  ['en_UK', ['labels.color', 'labels.size'], {}, ['Colour', 'Size']],
  ['en-GB', 'parcel', { count: 0 }, 'no parcels'],
  ['en_US', 'loaded', { n_parcels: 12, n_vans: 1 }, 'Loaded 12 parcels into 1 van.'],
  ['pl', 'labels.color', {}, 'Kolor'],
  ['pl_PL.UTF-8', 'parcel', { '.n': 22 }, '22 paczki'],
  ['pl_PL', 'parcel', { count: 12 }, '12 paczek'],
  ['pl', 'van', { count: 22 }, '22 vans'],
])('the sample in %s: %s', async (locale, key, values, want) => {
  const catalog = await loadCatalog(translatedSample, { onError() {} });
  expect(catalog.translator(locale)(key, values)).toEqual(want);
});

test('the sample has three locales', async () => {
  expect(await loadCatalog(translatedSample)).toMatchObject({
    locales: ['en-GB', 'en-US', 'pl-PL'],
    path: translatedSample,
  });
});

const file = (config, translation = { k: ['a', 'b', 'c'] }) => ({ config, translation });
const choose = (t, counts) => counts.map((count) => t('k', { count })).join('');

test.each([
  ['n < 1 ~ 1, n <= 2 ~ 2, n >= 3 ~ 3', [0, 2, 3], 'abc'],
  ['n %in% c(1, 3:4) ~ 1, n %/% 10 == 1 ~ 2, TRUE ~ 3', [1, 2, 4, 3.5, 15], 'acacb'],
  ['n > 5 | n == 1 & n != 1 ~ 1, T ~ 2', [6, 1], 'ab'],
  ['!n %% 10 == 1 || FALSE ~ 1, TRUE ~ 2', [11, 12, -9], 'bab'],
  ['n %in% 1:1000000000000 ~ 2L, TRUE ~ 1', [5, 0], 'ba'],
])('the rule %s', (plural, counts, want) => {
  expect(choose(setUp({ en: file({ plural }) }).t, counts)).toBe(want);
});

test.each(['n == 1', 'm == 1 ~ 1', 'quit() ~ 1', 'n = 1 ~ 1', 'TRUE ~ 4', 'FALSE ~ 1'])(
  'the rule %s breaks the message',
  (plural) => {
    const { t, codes } = setUp({ en: { k: 'en' }, de: file({ plural }) }, { locale: 'de' });
    expect([t('k', { count: 1 }), codes()]).toEqual(['en', ['syntax']]);
  },
);

test('without a rule, arrays follow the CLDR categories', () => {
  expect(choose(setUp({ pl: file({ locale: 'pl' }) }, { locale: 'pl' }).t, [1, 2, 5, 1.5])).toBe('abcc');
});

test('a rule is inherited, and a circle of inheritance ends', () => {
  const messages = {
    de_AT: file({ inherit: 'de_DE' }),
    de_DE: file({ inherit: 'de_AT', plural: 'TRUE ~ 3' }, { x: 'DE' }),
  };
  expect(setUp(messages, { locale: 'de-AT' }).t(['k', 'x'], { count: 1 })).toEqual(['c', 'DE']);
});

test('doubled braces are text, and a call takes constants', () => {
  const { t } = setUp({ en: file({}, { k: '{{x}} {trans("n", .n = 2, who = "Kim, Lee")}', n: ['', '{who}: {.n}'] }) });
  expect(t('k')).toBe('{x} Kim, Lee: 2');
});
