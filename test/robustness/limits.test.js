import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../translate/helpers.js';
import { capped } from './capped.js';

// The limits of plural rules are tested in ../plurals/parse.test.js, and those of messages in ../translate/limits.test.js.

const PRELUDE = `
  const { Intl } = await import('anyintl');
  const number = (value, options) => new Intl.NumberFormat('en', options).format(value);
  const services = Object.getOwnPropertyNames(Intl).filter((name) => Intl[name].supportedLocalesOf);
  const make = (name, tag) => new Intl[name](tag, name === 'DisplayNames' ? { type: 'region' } : {});
  const variants = (count) => Array.from({ length: count }, (_, i) => '-v' + (1000 + i)).join('');
  const count = (text, granularity) => {
    let segments = 0;
    for (const _ of new Intl.Segmenter('en', { granularity }).segment(text)) segments++;
    return segments;
  };
  const M = 1_000_000;`;

/** Each row is an expression, and its value or its error. */
function expectCapped(rows) {
  const calls = rows.map(([expression]) => `() => ${expression}`).join();
  const results = capped(
    `${PRELUDE} return [${calls}].map((call) => { try { return call(); } catch (error) { return String(error); } });`,
  );
  expect(rows.map(([expression], i) => [expression, results[i]])).toEqual(rows);
}

const refusal = (cause) => expect.stringMatching(new RegExp(`^RangeError: .{0,200}${cause}.{0,100}$`));

test('a locale tag', () => {
  expectCapped([
    ["services.map((name) => make(name, 'de' + variants(1666)).resolvedOptions().locale)", Array(9).fill('de')],
    ["String(new Intl.Locale('de' + variants(1665)).maximize()).length", 10_000],
    ["new Intl.DisplayNames('en', { type: 'language' }).of('de' + variants(1666)).slice(0, 14)", 'German (v1000,'],
    ["Intl.getCanonicalLocales('de-u' + '-ca'.repeat(3332))", ['de-u-ca']],
    ["Intl.getCanonicalLocales('de' + variants(1667))", refusal('longer than 10000 characters')],
    ["make('Collator', 'de-x' + '-a'.repeat(5 * M))", refusal('longer than 10000 characters')],
    ["new Intl.DisplayNames('en', { type: 'language' }).of('de' + '-ab'.repeat(5 * M))", refusal('at most 10000')],
    ["new Intl.Locale('de', { variants: 'abcde-'.repeat(3 * M) + 'abcde' })", refusal('at most 10000')],
    ["String(new Intl.Locale('de', { calendar: 'abc-'.repeat(5 * M) + 'abc' }))", refusal('at most 10000')],
  ]);
});

test('a list of locales', () => {
  expectCapped([
    ["Intl.getCanonicalLocales(Array.from({ length: 100_000 }, (_, i) => 'de-x-' + i)).length", 100_000],
    ["make('NumberFormat', Array.from({ length: 100_000 }, (_, i) => 'qqq-x-' + i)).format(1)", '1'],
    // A query string such as `?locale[length]=9e15` gives this.
    ["make('NumberFormat', { length: '9e15' })", refusal('at most 100000')],
  ]);
});

test('a decimal string of any length and exponent gives the result that the standard sets', () => {
  expectCapped([
    ["number('1e999999999')", '∞'],
    ["number('-1e' + '9'.repeat(10 * M))", '-∞'],
    ["number('-1e-999999999', { roundingMode: 'floor' })", '-0'],
    ["number('0e' + '9'.repeat(10 * M))", '0'],
    ["number('9'.repeat(10 * M))", '∞'],
    ["number('0x' + 'f'.repeat(10 * M))", '∞'],
    ["number('0x' + '0'.repeat(10 * M) + '20000000000001')", '9,007,199,254,740,993'],
    ["number('1e' + '0'.repeat(10 * M) + '3')", '1,000'],
    ["number('1' + '0'.repeat(10 * M) + 'e-9999998')", '100'],
    ["number('0.' + '0'.repeat(10 * M) + '125e10000002')", '12.5'],
    ["number(' '.repeat(10 * M) + '1.5')", '1.5'],
    ["number('1'.repeat(10 * M) + 'x')", 'NaN'],
    ["number('0.' + '9'.repeat(10 * M), { notation: 'compact' })", '1'],
    ["number('2.5' + '0'.repeat(10 * M) + '1', { maximumFractionDigits: 0, roundingMode: 'halfEven' })", '3'],
    ["number('1.7976931348623158e308', { minimumFractionDigits: 100, useGrouping: false }).length", 410],
    ["new Intl.NumberFormat('en').formatRange('1.' + '0'.repeat(5 * M), '1e999999999')", '1–∞'],
    ["new Intl.PluralRules('en').select('1.' + '0'.repeat(10 * M) + '1')", 'one'],
    ['number(10n ** 300_000n).length', 400_001],
    ["number(10n ** 300_000n, { notation: 'scientific' })", '1E300000'],
    ["new Intl.PluralRules('pl').select(10n ** 300_000n + 22n)", 'few'],
  ]);
});

test('an option or code of any length is refused with a short message', () => {
  expectCapped([
    ["number(1, { style: 'x'.repeat(10 * M) })", refusal('expected')],
    ["number(1, { currency: 'x'.repeat(10 * M) })", refusal('expected')],
    [
      "number(1, { unit: 'meter-per-'.repeat(M) + 'meter' })",
      expect.stringMatching(/^RangeError: Invalid unit.{0,1000}$/),
    ],
    ["number(1, { numberingSystem: 'abc-'.repeat(5 * M) + 'abc' })", refusal('at most 10000')],
    ["new Intl.DateTimeFormat('en', { timeZone: 'x'.repeat(10 * M) })", refusal('expected')],
  ]);
});

test('text and lists have no limit', () => {
  expectCapped([
    ["new Intl.ListFormat('en').format(Array(200_000).fill('a')).length", 600_002],
    ["new Intl.ListFormat('es').formatToParts(Array(200_000).fill('i')).length", 399_999],
    ["count('🇩🇪'.repeat(M / 4), 'grapheme')", 250_000],
    ["count('a' + '\\u0301'.repeat(M), 'grapheme')", 1],
    ["count('👩\\u200d'.repeat(M / 4), 'grapheme')", 1],
    ["count('a.' + '\\u0301'.repeat(M), 'word')", 2],
    ["count('ภาษา'.repeat(M / 4), 'word')", 250_000],
    ["count('日本'.repeat(M / 2), 'word') > 1", true],
    ["count('A. ' + '1 '.repeat(M / 2), 'sentence')", 2],
    ["count('1. '.repeat(M / 4), 'sentence')", 250_000],
    ["new Intl.Collator('en').compare('a' + '\\u0301\\u0323'.repeat(M / 4), 'a' + '\\u0323\\u0301'.repeat(M / 4))", 0],
    ["new Intl.Collator('en').compare('\\u0f71'.repeat(M / 4) + '\\u0f72'.repeat(M / 4), '\\u0f73'.repeat(M / 4))", 0],
    ["new Intl.Collator('en', { numeric: true }).compare('1' + '0'.repeat(M), '0' + '9'.repeat(M - 1) + 'a')", 1],
    ["new Intl.Collator('cs').compare('Ch'.repeat(M / 2), 'ch'.repeat(M / 2))", 1],
  ]);
});

const group = (size, entry) => `{${Array.from({ length: size }, (_, i) => entry(i)).join()}}`;

function load(files, megabytes, prepare) {
  const folder = folderOf(files);
  prepare?.(folder);
  const body = `
    const { loadCatalog } = await import('anyintl/translate/node');
    return loadCatalog(${JSON.stringify(folder)}).then((catalog) => catalog.t('k7'), (error) => error.reason);`;
  return capped(body, { megabytes });
}

test.each([
  ['nested groups', () => '{"a":'.repeat(6e6), 'Over the limit of 100 nested groups'],
  ['values', () => `{"a":[${'0,'.repeat(16e6)}0]}`, 'Over the limit of 500000 values in a file'],
  ['lines before a fault', () => `${'\n'.repeat(33e6)}x`, expect.stringContaining('Expected JSON')],
  [
    'characters in the key of a group',
    () => `{"${'a'.repeat(2e7)}":[${'0,'.repeat(4e5)}0]}`,
    expect.stringContaining('limit of 500 '),
  ],
  ['long texts', () => group(330, (i) => `"k${i}":"${(i === 7 ? 'x' : 'y').repeat(i === 7 ? 1 : 1e5)}"`), 'x'],
  ['keys', () => group(499_999, (i) => `"k${i}":"x"`), 'x'],
])('a catalog file with the most %s', (_, content, outcome) => {
  expect(load({ 'en.json': content() }, 256)).toEqual(outcome);
});

test('a catalog file that is too large is not read', () => {
  const grow = (folder) => truncateSync(join(folder, 'en.json'), 32 * 2 ** 20 + 1);
  expect(load({ 'en.json': '{}' }, 24, grow)).toBe('Over the limit of 33554432 bytes in a file');
});
