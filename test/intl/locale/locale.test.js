import { getCanonicalLocales, Locale, NumberFormat } from 'anyintl';
import { expect, test } from 'vitest';
import { readCldrTestData } from '../../cldr-test-data.js';

test.each([
  ['EN-latn-us', 'en-Latn-US'],
  ['iw-IL', 'he-IL'],
  ['sh', 'sr-Latn'],
  ['hy-SU', 'hy-AM'],
  ['sgn-DE', 'gsg'],
  ['ja-Latn-hepburn-heploc', 'ja-Latn-alalc97'],
  ['en-u-kn-true-ca-islamicc-ca-roc', 'en-u-ca-islamic-civil-kn'],
  ['en-u-sd-cn11-t-IW-m0-names-a-bc-x-u-A', 'en-a-bc-t-he-m0-prprname-u-sd-cnbj-x-u-a'],
])('%s is canonically %s', (tag, expected) => {
  expect(getCanonicalLocales(tag)).toEqual([expected]);
});

test.each([
  ['de-CH-1996', (locale) => locale.variants, '1996'],
  ['zh-TW-u-co-stroke', (locale) => locale.maximize().toString(), 'zh-Hant-TW-u-co-stroke'],
  ['zh-Hant', (locale) => locale.minimize().toString(), 'zh-TW'],
  ['th', (locale) => locale.getCalendars(), ['buddhist', 'gregory']],
  ['fr-CA', (locale) => locale.getHourCycles(), ['h23']],
  ['ar-EG', (locale) => locale.getNumberingSystems(), ['arab']],
  ['he', (locale) => locale.getTextInfo(), { direction: 'rtl' }],
  ['pl-PL', (locale) => locale.getTimeZones(), ['Europe/Warsaw']],
  ['en-US-u-rg-irzzzz', (locale) => locale.getWeekInfo(), { firstDay: 6, weekend: [5] }],
  ['en-u-fw-wed', (locale) => locale.getWeekInfo().firstDay, 3],
])('%s: %s', (tag, read, expected) => {
  expect(read(new Locale(tag))).toEqual(expected);
});

test("a service accepts the host's Locale", () => {
  expect(new NumberFormat(new Intl.Locale('de')).format(0.5)).toBe('0,5');
});

test("CLDR's canonicalisation cases", () => {
  const rows = readCldrTestData('localeIdentifiers/localeCanonicalization.txt').map((row) =>
    row.map((tag) => tag.replaceAll('_', '-')),
  );
  expect(rows.length).toBeGreaterThan(1000);
  expect(rows.map(([source]) => [source, getCanonicalLocales(source)[0]])).toEqual(rows);
});

test("CLDR's likely subtags cases", () => {
  const rows = readCldrTestData('localeIdentifiers/likelySubtags.txt');
  const expected = rows.map(([source, maximal, favouringScript, favouringRegion]) =>
    maximal === 'FAIL' ? [source, source, source] : [source, maximal, favouringRegion || favouringScript || maximal],
  );
  const actual = rows.map(([source]) => [
    source,
    `${new Locale(source).maximize()}`,
    `${new Locale(source).minimize()}`,
  ]);
  expect(rows.length).toBeGreaterThan(1000);
  expect(actual).toEqual(expected);
});
