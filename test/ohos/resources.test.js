import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configureDevice, i18n, resourceManager } from 'anyintl/ohos';
import { $r, loadResourceManager } from 'anyintl/ohos/resources';
import { loadCatalog } from 'anyintl/translate/node';
import { beforeEach, describe, expect, test } from 'vitest';
import { anyintl } from '../cli/helpers.js';
import { folderOf } from '../translate/helpers.js';
import { failureOf, useDevice } from './phone.js';

useDevice();

const named = (entries, toValue) => Object.entries(entries).map(([name, value]) => ({ name, value: toValue(value) }));
const strings = (entries) => ({ string: named(entries, (text) => text) });
const arrays = (entries) => ({ strarray: named(entries, (items) => items.map((value) => ({ value }))) });
const plurals = (entries) => ({
  plural: named(entries, (forms) => Object.entries(forms).map(([quantity, value]) => ({ quantity, value }))),
});

const FILES = {
  'base/element/string.json': strings({
    hi: '你好，%s',
    where: 'base',
    link: '$string:where',
    loop: '$string:loop',
    broken: '$string:gone',
    size: '%2$.1f of %1$d, 100%% <b>%f</b>',
  }),
  'base/element/lists.json': arrays({ days: ['$string:where', '%d 天'], hi: ['an array'] }),
  'base/element/plural.json': plurals({ files: { one: '%d file', few: '%d few', other: '%d files' } }),
  'base/element/color.json': { color: [{ name: 'red', value: '#f00' }] },
  'en_US/element/more.json': strings({ hi: 'Hi, %s', where: 'en_US' }),
  'en_GB/element/string.json': strings({ where: 'en_GB' }),
  'en_GB-phone/element/string.json': strings({ where: 'en_GB-phone' }),
  'zh_HK/element/string.json': strings({ where: 'zh_HK' }),
  'de-wearable/element/string.json': strings({ where: 'de-wearable' }),
  'mcc460-de/element/string.json': strings({ where: 'mcc460-de' }),
  'dark/element/string.json': strings({ where: 'dark' }),
};

let resources;
beforeEach(async () => {
  resources = await loadResourceManager(folderOf(FILES));
});

test.each([
  ['zh-Hans-CN', 'base', '你好，Kim'],
  ['zh-Hant-TW', 'zh_HK', '你好，Kim'],
  ['en-Latn-CN', 'en_US', 'Hi, Kim'],
  ['en-AU', 'en_GB-phone', 'Hi, Kim'],
  ['de-DE', 'base', '你好，Kim'],
])('a phone in %s', (locale, where, hi) => {
  resources.getStringByNameSync('where');
  configureDevice({ locale });
  expect([resources.getStringByNameSync('link'), resources.getStringSync($r('app.string.hi'), 'Kim')]).toEqual([
    where,
    hi,
  ]);
});

test("the app's own language comes before the phone's, and an override before both", () => {
  i18n.System.setAppPreferredLanguage('en-US');
  const configuration = resources.getOverrideConfiguration();
  configuration.locale = 'zh_Hant_HK';
  const managers = [resources, resources.getOverrideResourceManager(configuration)];
  expect(managers.map((manager) => manager.getStringByNameSync('where'))).toEqual(['en_US', 'zh_HK']);
  expect(resources.getConfigurationSync()).toMatchObject({
    locale: 'en_US',
    colorMode: resourceManager.ColorMode.LIGHT,
  });
});

test.each([
  ['en', () => resources.getStringSync($r('app.string.hi').id), 'Hi, %s'],
  ['en', () => resources.getStringByNameSync('hi', '%s $&'), 'Hi, %s $&'],
  ['en', () => resources.getStringByNameSync('size', 1234.9, 0.25), '0.3 of 1234, 100% <b>1234.9</b>'],
  ['fa', () => resources.getStringByNameSync('size', 12, 0.5), '۰٫۵ of ۱۲, 100% <b>۱۲</b>'],
  ['en', () => resources.getStringArrayValueSync($r('app.strarray.days')), ['en_US', '%d 天']],
  ['en', () => resources.getStringArrayByNameSync('hi'), ['an array']],
  ['en', () => resources.getPluralStringValueSync($r('app.plural.files'), 1), '1 file'],
  ['zh', () => resources.getPluralStringByNameSync('files', 1), '1 files'],
  ['pl', () => [2, 5].map((count) => resources.getIntPluralStringByNameSync('files', count, 9)), ['9 few', '9 files']],
  ['en', () => resources.getDoublePluralStringValueSync($r('app.plural.files').id, 1.5), '%d files'],
  ['en', () => resources.getStringValue($r('app.string.hi')), 'Hi, %s'],
  ['en', () => resources.getStringArrayByName('hi'), ['an array']],
  ['en', () => resources.getPluralStringValue($r('app.plural.files').id, 2), '2 files'],
  [
    'en',
    () => new Promise((done) => resources.getStringByName('where', (...given) => done(given))),
    [undefined, 'en_US'],
  ],
  ['en', () => resources.getLocales(), ['en-GB', 'en-US', 'zh-HK']],
])('in %s, %s', async (locale, call, expected) => {
  configureDevice({ locale });
  expect(await call()).toEqual(expected);
});

test.each([
  [() => resources.getStringSync('hi'), /^401 /],
  [() => resources.getStringByName(5), /^401 /],
  [() => resources.getPluralStringByNameSync('files', '1'), /^401 /],
  [() => resources.getStringSync($r('app.string.typo').id), /^9001001 .*string\.typo/],
  [() => resources.getStringSync(7), /^9001001 /],
  [() => resources.getStringSync($r('app.plural.files')), /^9001002 /],
  [() => resources.getStringByNameSync('constructor'), /^9001003 /],
  [() => resources.getStringByNameSync('broken'), /^9001004 /],
  [() => resources.getStringByNameSync('loop'), /^9001006 /],
  [() => resources.getStringSync($r('app.string.hi'), 5), /^9001007 .*%s needs a string/],
  [() => resources.getStringByNameSync('size', 1), /^9001008 /],
  [() => resources.getColorSync($r('app.color.red')), /^801 ResourceManager.getColorSync is not included/],
  [() => resources.getStringSync($r('sys.string.ohos_id_text')), /^801 /],
  [() => $r('greeting'), /app\.string\.hello/],
  [() => resourceManager.getResourceManager(), /option `resources`/],
])('%s throws', (call, expected) => {
  expect(failureOf(call)).toMatch(expected);
});

test('a promise is rejected with a number as its code', async () => {
  await expect(resources.getStringByName('typo')).rejects.toMatchObject({ code: 9001003 });
});

describe.each([
  ['the manager', loadResourceManager],
  ['the catalog', loadCatalog],
])('%s refuses', (_, load) => {
  test.each([
    [{ 'base/element/a.json': strings({ x: '1' }), 'base/element/b.json': strings({ x: '2' }) }, /twice.*a\.json/],
    [{ 'base/element/a.json': { strarray: [{ name: 'x', value: ['bare'] }] } }, /a\.json:.*a list of texts/],
    [{ 'base/media/a.json': {} }, /No (resources|catalog) here/],
  ])('%j', async (files, message) => {
    await expect(load(folderOf(files))).rejects.toThrow(message);
  });
});

describe('the catalog', () => {
  test('reads string arrays, and files under any name', async () => {
    const t = (await loadCatalog(folderOf(FILES), { fallbackLocale: 'zh' })).translator('en-US');
    expect([t('hi', ['Kim']), t('days.0'), t('days.1', [2]), t('hi.0')]).toEqual([
      'Hi, Kim',
      'en_US',
      '2 天',
      'an array',
    ]);
  });

  test("passes over a folder of colours when it chooses among a locale's", async () => {
    const files = {
      'fr/element/color.json': FILES['base/element/color.json'],
      'fr-phone/element/a.json': strings({ x: 'X' }),
    };
    expect((await loadCatalog(folderOf(files))).translator('fr')('x')).toBe('X');
  });

  test('takes no device for a locale, and no colour for a message', async () => {
    const colours = FILES['base/element/color.json'];
    const others = { 'tv/element/string.json': strings({ x: 'X' }), 'fr/element/color.json': colours };
    const files = { 'base/element/string.json': strings({ x: 'X' }), 'de/element/own.json': { x: 'Y' }, ...others };
    expect((await loadCatalog(folderOf(files))).locales.sort()).toEqual(['de', 'en']);
  });

  test('check and compile see them', () => {
    const folder = folderOf({
      'resources/base/element/lists.json': arrays({ days: ['%d day', 'Never'] }),
      'resources/de/element/lists.json': arrays({ days: ['%d Tag'] }),
    });
    expect(anyintl(folder, ['check', 'resources']).stdout).toMatch(/days\.1/);
    expect(anyintl(folder, ['compile', 'resources', '--out', 'out']).status).toBe(0);
    expect(
      readdirSync(join(folder, 'out'), { recursive: true })
        .filter((file) => /\bde\.js$/.test(file))
        .map((file) => readFileSync(join(folder, 'out', file), 'utf8'))
        .join(),
    ).toContain(' Tag');
  });
});
