import { PluralRules } from 'anyintl';
import { PluralRuleSet } from 'anyintl/plurals';
import ordinals from 'cldr-core/supplemental/ordinals.json';
import cardinals from 'cldr-core/supplemental/plurals.json';
import { expect, test } from 'vitest';

test.each([
  ['pl', {}, [1, 2, 5, 22, 1.5, -2, Number.NaN], ['one', 'few', 'many', 'few', 'other', 'few', 'other']],
  ['en', { type: 'ordinal' }, [1, 2, 3, 11, 121], ['one', 'two', 'few', 'other', 'one']],
  ['en', { minimumFractionDigits: 1 }, [1], ['other']],
  ['en', { maximumFractionDigits: 0, roundingMode: 'floor' }, [1.9], ['one']],
  ['fr', {}, [1.5e6, 1e6], ['other', 'many']],
  ['fr', { notation: 'compact' }, [1.5e6, 1500], ['many', 'other']],
  ['ru', {}, [10n ** 30n + 1n, '1000000000000000000000022'], ['one', 'few']],
  ['pt-PT', {}, [0], ['other']],
  ['pt-BR', {}, [0], ['one']],
])('%s %j', (locale, options, values, expected) => {
  const rules = new PluralRules(locale, options);
  expect(values.map((value) => rules.select(value))).toEqual(expected);
});

test.each([
  ['pl', 1, 2, 'few'],
  ['ru', 5, 21, 'one'],
  ['en', 0, 1, 'other'],
  ['en', 1, 1.0001, 'one'],
])('%s from %d to %d is %s', (locale, start, end, expected) => {
  expect(new PluralRules(locale).selectRange(start, end)).toBe(expected);
});

/** Every number in a rule's samples, with its ranges written out. */
function samplesOf(rule) {
  return (rule.replace(/^[^@]*/, '').match(/[\d.c~]*\d/g) ?? []).flatMap((sample) => {
    if (!sample.includes('~')) return [sample];
    const [from, to] = sample.split('~');
    const places = from.split('.')[1]?.length ?? 0;
    const length = Math.round((to - from) * 10 ** places) + 1;
    return Array.from({ length }, (_, step) => (Number(from) + step / 10 ** places).toFixed(places));
  });
}

test.each([
  ['cardinal', cardinals],
  ['ordinal', ordinals],
])('every %s sample of CLDR selects its own category', (type, { supplemental }) => {
  const wrong = [];
  let count = 0;
  for (const [locale, rules] of Object.entries(supplemental[`plurals-type-${type}`])) {
    if (locale === 'und') continue;
    for (const [key, rule] of Object.entries(rules)) {
      for (const sample of samplesOf(rule)) {
        const [digits, exponent] = sample.split('c');
        const places = digits.split('.')[1]?.length ?? 0;
        const options = {
          type,
          notation: exponent ? 'compact' : 'standard',
          minimumFractionDigits: places,
          maximumFractionDigits: places,
        };
        if (!key.endsWith(`-${new PluralRules(locale, options).select(sample.replace('c', 'e'))}`))
          wrong.push([locale, sample]);
        count++;
      }
    }
  }
  expect(count).toBeGreaterThan(2000);
  expect(wrong).toEqual([]);
});

test.each([
  ['cardinal', cardinals],
  ['ordinal', ordinals],
])('the %s tables for whole numbers agree with the rules in full', (type, { supplemental }) => {
  const rounds = [1e3, 1e4, 1e5, 1e6, 1e9, 1e14].flatMap((size) => [1, 2, 3, 21, 40].map((times) => size * times));
  const values = [0, ...rounds].flatMap((base) => Array.from({ length: base ? 30 : 1300 }, (_, i) => base + i));
  for (const locale of Object.keys(supplemental[`plurals-type-${type}`]).filter((tag) => tag !== 'und')) {
    const [tabled, inFull] = [new PluralRules(locale, { type }), PluralRuleSet.forLocale(locale, { type })];
    expect(
      values.filter((value) => tabled.select(value) !== inFull.select(value)),
      locale,
    ).toEqual([]);
  }
});
