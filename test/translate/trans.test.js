import { locales, TranslationError, TranslationException, trans } from 'anyintl/translate';
import { expect, test } from 'vitest';

const dict = {
  greeting: { en: 'Hello', fr: 'Bonjour', 'zh-tw': '你好' },
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a dollar sign before a placeholder
  stats: { en: '{{ active }}, {{ score }}, {{id}}, ${{ count }}' },
  user: { profile: { name: { en: 'Full name', fr: 'Nom complet' } } },
  item: { en: '{{ count }} item', fr: '{{ count }} élément', pl: '{{ count }} plik', ja: '{{ count }}個' },
  item_plural: { en: '{{ count }} items', fr: '{{ count }} éléments', pl: '{{ count }} plików' },
  item_few: { pl: '{{ count }} pliki' },
  stock: { en: '{{ count }} in stock', fr: '{{ count }} en stock' },
  stock_zero: { en: 'Out of stock', fr: 'Rupture de stock' },
  empty: { en: '' },
};

test.each([
  ['greeting', {}, 'Hello'],
  ['greeting', { lang: 'fr' }, 'Bonjour'],
  ['greeting', { lang: 'fr-CA' }, 'Bonjour'],
  ['greeting', { lang: 'zh-tw' }, '你好'],
  ['greeting', { lang: 'de' }, 'Hello'],
  [{ en: 'Welcome', fr: 'Bienvenue' }, { lang: 'fr', dict: undefined }, 'Bienvenue'],
  ['stats', { params: { active: true, score: 95.5, id: 12345n, count: '$&{{id}}' } }, 'true, 95.5, 12345, $$&{{id}}'],
  ['user.profile.name', { lang: 'fr' }, 'Nom complet'],
  ['item', { count: 1 }, '1 item'],
  ['item', { count: 5 }, '5 items'],
  ['item', { count: -1 }, '-1 items'],
  ['item', { count: 0, lang: 'fr' }, '0 éléments'],
  ['item', { count: 22, lang: 'pl' }, '22 pliki'],
  ['item', { count: 5, lang: 'pl' }, '5 plików'],
  ['item', { count: 5, lang: 'ja' }, '5個'],
  ['stock', { count: 0, lang: 'fr' }, 'Rupture de stock'],
  ['stock', { count: 5, lang: 'fr' }, '5 en stock'],
])('%o with %o', (key, options, want) => expect(trans(key, { dict, ...options })).toBe(want));

test.each([
  ['missing.key', { dict: {} }, "Translation key 'missing.key' not found"],
  ['user.profile', { dict }, "Translation key 'user.profile' not found"],
  ['constructor', { dict }, "Translation key 'constructor' not found"],
  ['empty', { dict }, "Translation key 'empty' is empty"],
  ['greeting', undefined, "Translation key 'greeting' needs the option 'dict'"],
])('%s throws', (key, options, message) => {
  expect(() => trans(key, options)).toThrow(expect.objectContaining({ message, key, status: 404 }));
  expect(() => trans(key, options)).toThrow(TranslationException);
});

test('the other names', () => {
  expect(TranslationException).toBe(TranslationError);
  expect([locales.length, locales[0], locales.at(-1)]).toEqual([31, 'ar', 'zh-tw']);
});
