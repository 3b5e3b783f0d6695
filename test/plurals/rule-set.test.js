import { Locale, NumberFormat } from 'anyintl';
import { operands, PluralRuleSet } from 'anyintl/plurals';
import { describe, expect, test } from 'vitest';
import { bundleApp } from '../../tools/bundle.js';
import { runOnQuickJs } from '../../tools/quickjs.js';

const { forLocale, parse } = PluralRuleSet;

test.each([
  ['pl', undefined, 'one few many other'],
  ['pl-PL-u-nu-arab', undefined, 'one few many other'],
  [new Locale('iw'), undefined, 'one two other'],
  ['en-AU', 'ordinal', 'one two few other'],
  ['tlh', undefined, 'other'],
])('%s has the %s categories %s', (locale, type, categories) => {
  expect(forLocale(locale, { type }).categories).toEqual(categories.split(' '));
});

test.each([
  ['1.50', [1.5, 1, 2, 1, 50, 5, 0]],
  [-1.03, [1.03, 1, 2, 2, 3, 3, 0]],
  ['1.00', [1, 1, 2, 0, 0, 0, 0]],
  [' +.5 ', [0.5, 0, 1, 1, 5, 5, 0]],
  ['1.2c6', [1200000, 1200000, 0, 0, 0, 0, 6]],
  ['1.20050e3', [1200.5, 1200, 2, 1, 50, 5, 3]],
  [1e21, [1e21, 1e21, 0, 0, 0, 0, 0]],
  [1.5e-7, [1.5e-7, 0, 8, 8, 15, 15, 0]],
  [12n, [12, 12, 0, 0, 0, 0, 0]],
  [-0, [0, 0, 0, 0, 0, 0, 0]],
])('the operands of %s', (value, [n, i, v, w, f, t, c]) => {
  expect(operands(value)).toEqual({ n, i, v, w, f, t, c });
});

describe('select', () => {
  const format = (options) => ({ format: new NumberFormat('en', options) });

  test.each([
    ['en', 1, undefined, 'one'],
    ['en', -1, undefined, 'one'],
    ['en', '1.0', undefined, 'other'],
    ['en', 1.0001, undefined, 'other'],
    ['en', Number.NaN, undefined, 'other'],
    ['en', 1, { fractionDigits: 2 }, 'other'],
    ['en', '0.5', { fractionDigits: 0 }, 'one'],
    ['en', 1, format({ style: 'currency', currency: 'EUR' }), 'other'],
    ['en', 1, format({ style: 'currency', currency: 'JPY' }), 'one'],
    ['en', 0.01, format({ style: 'percent' }), 'one'],
    ['en', -0.2, format({ maximumFractionDigits: 0, roundingMode: 'floor' }), 'one'],
    ['en', 1.2, { format: new Intl.NumberFormat('ar-EG', { maximumSignificantDigits: 1 }) }, 'one'],
    ['fr', 1200000, undefined, 'other'],
    ['fr', '1.2c6', undefined, 'many'],
    ['fr', '1.23c6', { fractionDigits: 1 }, 'many'],
    ['fr', 1200000, format({ notation: 'compact' }), 'many'],
    ['ru', 10n ** 30n + 21n, undefined, 'one'],
    ['ru', `${'9'.repeat(9000)}22`, undefined, 'few'],
  ])('case %#, in %s', (locale, value, options, category) => {
    expect(forLocale(locale).select(value, options)).toBe(category);
  });

  test.each([
    ['', undefined, RangeError, 'expected a decimal'],
    ['1,5', undefined, RangeError, 'expected a decimal'],
    ['1c-3', undefined, RangeError, 'expected a decimal'],
    ['1'.repeat(10_001), undefined, RangeError, 'at most 10000 characters'],
    ['1c999999999999', undefined, RangeError, 'an exponent of at most 10000'],
    ['1e-10001', undefined, RangeError, 'an exponent of at most 10000'],
    [null, undefined, TypeError, 'Invalid number null'],
    [1, { fractionDigits: 101 }, RangeError, 'fractionDigits'],
    [1, { format: 'en' }, TypeError, 'expected a NumberFormat'],
    [1, { fractionDigits: 1, ...format() }, TypeError, 'not both'],
  ])('refuses case %#', (value, options, type, message) => {
    for (const call of [() => forLocale('en').select(value, options), () => operands(value, options)]) {
      expect(call).toThrow(type);
      expect(call).toThrow(message);
    }
  });
});

test('a range has numbers or categories for its ends, and needs a locale', () => {
  expect(forLocale('pl').selectRange(1, 5)).toBe('many');
  expect(forLocale('pl').selectRange('one', 2n)).toBe('few');
  expect(forLocale('pl').selectRange(1, 2, { fractionDigits: 1 })).toBe('other');
  expect(forLocale('en').selectRange(0, 1)).toBe('other');
  expect(() => forLocale('en').selectRange(1, Number.NaN)).toThrow(RangeError);
  expect(() => forLocale('en').selectRange('several', 1)).toThrow(RangeError);
  expect(() => parse('one: n is 1').selectRange(1, 2)).toThrow('no ranges');
});

test.each([
  ['pl', 'cardinal', 22, { few: 'pliki', other: 'pliku' }, 'pliki'],
  ['pl', 'cardinal', 5, { few: 'pliki', other: 'pliku' }, 'pliku'],
  ['pl', 'cardinal', [1, 3], { few: 'pliki', other: 'pliku' }, 'pliki'],
  ['en', 'cardinal', 1, { one: '', other: 's' }, ''],
  ['en', 'ordinal', 22, { one: 'st', two: 'nd' }, 'nd'],
  ['en', 'ordinal', 2, { one: 'st' }, undefined],
  ['ar', 'ordinal', [1, 10], { one: 'one', few: 'few', other: 'other' }, 'other'],
])('pluralize in %s, %s, of %j', (locale, type, value, forms, expected) => {
  expect(forLocale(locale, { type }).pluralize(value, forms)).toBe(expected);
});

test('samples are spelled out', () => {
  const rules = parse('a: n = 2..4 @integer 2~4, 1c3~2c3, … @decimal 0.08~0.11');
  expect(rules.samples('a')).toEqual({
    integers: { values: ['2', '3', '4', '1c3', '2c3'], infinite: true },
    decimals: { values: ['0.08', '0.09', '0.10', '0.11'], infinite: false },
  });
  const none = { values: [], infinite: false };
  expect(rules.samples('b')).toEqual({ integers: none, decimals: none });
  expect(forLocale('tlh').samples('other').integers.infinite).toBe(true);
});

test.each([
  ['a: n is 1', [1]],
  ['a: n in 5..7,1 and n != 6 or n = 1', [1, 5, 7]],
  ['b: n = 2; a: n = 1..3', [1, 3]],
  ['a: n within 0..2 and v = 0', [0, 1, 2]],
  ['a: i = 1 and t = 0', [1]],
  ['a: n = 1 and v = 3', [1]],
  ['a: n = 1000 and c = 3', [1000]],
  ['a: i = 0 and v = 2 and f = 5,50', [0.05, 0.5]],
  ['a: n = 1 and n = 2', []],
  ['a: i = 1', undefined],
  ['a: n within 0..2', undefined],
  ['a: n = 1 or n % 10 = 2', undefined],
  ['b: n = 1', undefined],
])('the values of a in "%s"', (source, values) => {
  expect(parse(source).values('a')).toEqual(values);
});

test('equality is that of keywords and conditions', () => {
  expect(forLocale('en').equals(forLocale('de'))).toBe(true);
  expect(forLocale('en').equals(parse('one: i is 1 and v in 0'))).toBe(true);
  expect(forLocale('en').equals(parse('single: i is 1 and v in 0'))).toBe(false);
  expect(forLocale('en').equals(forLocale('fr'))).toBe(false);
  expect(forLocale('en').equals(undefined)).toBe(false);
});

test('a rule set is immutable', () => {
  const rules = forLocale('pl');
  expect(() => rules.categories.pop()).toThrow(TypeError);
  expect(() => rules.ast[0].condition[0][0].ranges[0].fill(7)).toThrow(TypeError);
  expect(() => Object.assign(rules, { ast: [] })).toThrow(TypeError);
});

test('it runs on an engine without Intl', async () => {
  const script = await bundleApp(`import { PluralRuleSet } from 'anyintl/plurals';
    print(PluralRuleSet.forLocale('pl').select('22') + ' ' + PluralRuleSet.parse('a: n is 1').values('a'));`);
  expect(await runOnQuickJs(script)).toBe('few 1\n');
});

test('only this entry brings the parser and the samples', async () => {
  expect(await bundleApp(`import * as all from 'anyintl'; print(all);`)).not.toContain('@integer');
  expect(await bundleApp(`import * as all from 'anyintl/plurals'; print(all);`)).toContain('@integer');
});
