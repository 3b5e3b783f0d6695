import { join } from 'node:path';
import { Catalog } from 'anyintl/translate';
import { loadCatalog } from 'anyintl/translate/node';
import { vue } from 'anyintl/translate/vue';
import { expect, test } from 'vitest';
import { folderOf, setUp } from '../helpers.js';
import { open, rejection } from './helpers.js';

test.each([
  ['en', '{n, plural, other{You are #{n}}}', 5, 'You are #5'],
  ['ru', '{n, plural, =1{one} other{other}}', 21, 'one'],
  ['ja', '{n, plural, one{one} other{other}}', 1, 'one'],
  ['lv', '{n, plural, =0{zero} other{other}}', 10, 'zero'],
  ['en', '{n, plural, =1{first} one{later} other{other}}', 1, 'later'],
  ['sl', '{n, plural, few{few} other{other}}', 102, 'few'],
])('ARB in %s: %s with %d', async (locale, a, n, expected) => {
  expect((await open({ [`app_${locale}.arb`]: { a } })).in(locale)('a', { n })).toBe(expected);
});

test.each([
  ['en', 'currency', { symbol: '€' }, '€9.50'],
  ['de', 'currency', { symbol: '$&', decimalDigits: 1 }, '9,5\u00a0$&'],
  ['en', 'currency', { name: 'JPY' }, 'JPY10'],
  ['en', 'compactCurrency', { symbol: 'kr' }, 'kr9.5'],
])('ARB in %s: %s with %j', async (locale, format, optionalParameters, expected) => {
  const arb = { a: '{x}', '@a': { placeholders: { x: { type: 'double', format, optionalParameters } } } };
  expect((await open({ [`app_${locale}.arb`]: arb })).in(locale)('a', { x: 9.5 })).toBe(expected);
});

test('ARB with use-escaping', async () => {
  const app = folderOf({ 'l10n.yaml': 'use-escaping: true\n', 'lib/app_en.arb': { a: "'{x}' isn''t {x}" } });
  expect((await loadCatalog(join(app, 'lib'))).t('a', { x: 1 })).toBe("{x} isn't 1");
});

const FILES = 'brak | {n} plik | {n} pliki | {n} plików';
const pluralForms = { pl: ['one few many', '=0 one few many'] };

test('pluralForms', async () => {
  const messages = { files: FILES, three: 'a | b | c', two: 'x | y' };
  const options = { syntax: vue, pluralForms, locale: 'pl-PL' };
  for (const { t } of [setUp({ 'pl-PL': messages }, options), await open({ 'pl_PL.json': messages }, options)]) {
    expect([0, 1, 22, 5, 1.5].map((count) => t('files', count))).toEqual([
      'brak',
      '1 plik',
      '22 pliki',
      '5 plików',
      '1.5 plików',
    ]);
    expect([t('three', 1), t('three'), t('three', 5), t('two', 5)]).toEqual(['a', 'a', 'c', 'y']);
  }
});

test("vue-i18n's calls", () => {
  const { t, errors } = setUp({ en: { cars: 'car | cars', own: 'none | one | {n} of {who}' } }, { syntax: vue });
  const texts = [t('cars', 3), t('cars', 0), t('cars', 1), t('own', { who: 'Kim' }, 2), t('lost', 'Default')];
  expect([texts, errors]).toEqual([['cars', 'cars', 'car', '2 of Kim', 'Default'], []]);
});

test('a message is called as its own syntax is', () => {
  const catalog = new Catalog({ locale: 'en', messages: { en: { a: 'In {lng}' }, de: { a: 'Auf {lng}' } } });
  catalog.add('de', { b: 'Hallo' }, { syntax: 'i18next' }).add('en', { b: 'Hello' }, { syntax: 'i18next' });
  catalog.add('en', { c: 'car | cars' }, { syntax: vue });
  expect([catalog.t(['a', 'b'], { lng: 'de' }), catalog.t('c', 2)]).toEqual([['In de', 'Hallo'], 'cars']);
});

test.each([
  [{ 'en/messages.json': { hi: { message: 'Hi $1' } } }, 'Kim'],
  [{ 'en/messages.json': { hi: { message: 'Hi $1' } }, 'en/store.json': { title: 'x' } }, ['Kim']],
  [{ 'en/messages.json': { hi: { message: 'Hi {x}', description: 'A note' } } }, { x: 'Kim' }],
  [{ 'en.json': { hi: { translation: 'Hi {x}', notes: 'A note' } } }, { x: 'Kim' }],
  [{ 'en.json': { hi: { translation: 'Hi {x}', message: 'Hey {x}', origin: [['a.js', 1]] } } }, { x: 'Kim' }],
  [
    { 'en/messages.json': { hi: { translation: 'Hi {x}', message: 'Hey {x}', placeholders: {}, origin: [] } } },
    { x: 'Kim' },
  ],
  [{ 'en.json': { smartling: { translate_paths: [] }, hi: { message: 'Hi {x}' } } }, { x: 'Kim' }],
])('%j', async (files, values) => {
  const { t, errors } = await open(files);
  expect([t('hi', values), errors]).toEqual(['Hi Kim', []]);
});

test.each([
  [
    { 'en.json': { shop: { description: { string: 'x' }, hi: { string: 'y' } } } },
    ['shop.description', 'shop.description.string'],
  ],
  [
    { 'en/messages.json': { hi: { message: 'x' } }, 'en/b.json': { a: 'x' } },
    ['hi', 'messages.hi', 'messages.hi.message', 'b.a'],
  ],
])('%j answers %j', async (files, keys) => {
  expect((await open(files)).t(keys)).toEqual(keys.map(() => 'x'));
});

test("FormatJS's syntax trees are named", async () => {
  expect((await rejection({ 'en.json': { hi: [{ type: 0, value: 'Hi' }] } })).message).toMatch(
    /syntax trees are not read/,
  );
});

test.each([
  [['messages_de.json'], ['de'], 'a'],
  [['app_de.json', 'app_pt_BR.json', 'app.json', 'faq.json'], ['en', 'de', 'pt-BR'], 'a'],
  [['package.nls.de.json', 'package.nls.zh-cn.json'], ['de', 'zh-CN'], 'a'],
  [['app-de.json', 'web_shop-de.json'], ['de'], 'web_shop:a'],
  [['app_de.po', 'app_cn.po'], ['zh-CN', 'de'], 'a'],
  [['app_de.arb', 'app_cn.arb'], ['zh-CN', 'de'], 'a'],
  [['de/de.json', 'fr/fr.json'], ['de', 'fr'], 'a'],
  [['de/app_de.json', 'fr/app_fr.json'], ['de', 'fr'], 'app:a'],
  [['de/de.json', 'fr/de.json'], ['de', 'fr'], 'de:a'],
  [['de.json', 'backup_fr.json'], ['de'], 'a'],
])('%j has the locales %j', async (names, locales, key) => {
  const files = Object.fromEntries(
    names.map((name) => [name, name.endsWith('.po') ? 'msgid "a"\nmsgstr "x"' : { a: 'x' }]),
  );
  const { catalog, in: reader } = await open(files, { names: { cn: 'zh-CN' } });
  expect([catalog.locales, reader('de')(key)]).toEqual([locales, 'x']);
});
