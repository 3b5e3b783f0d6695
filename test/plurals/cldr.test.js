import { createRequire } from 'node:module';
import { NumberFormat, PluralRules } from 'anyintl';
import { operands, PluralRuleSet } from 'anyintl/plurals';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental;

describe.each([
  ['cardinal', 'plurals'],
  ['ordinal', 'ordinals'],
])('the %s rules of every locale', (type, file) => {
  const { und, ...cldr } = supplemental(file)[`plurals-type-${type}`];
  const ruleSets = Object.keys(cldr).map((locale) => [locale, PluralRuleSet.forLocale(locale, { type })]);
  const samplesOf = (rules, category) => Object.values(rules.samples(category)).flatMap(({ values }) => values);

  test('are available, with the categories of CLDR', () => {
    expect(PluralRuleSet.availableLocales({ type })).toEqual(Object.keys(cldr).sort());
    for (const [locale, rules] of ruleSets) {
      const categories = Object.keys(cldr[locale]).map((key) => key.replace('pluralRule-count-', ''));
      expect([...rules.categories].sort(), locale).toEqual(categories.sort());
    }
  });

  test('select their own samples, as PluralRules does', () => {
    for (const [locale, rules] of ruleSets) {
      for (const category of rules.categories) {
        const samples = samplesOf(rules, category);
        expect(samples.length, `${locale} ${category}`).toBeGreaterThan(0);
        const standard = (sample) => {
          const digits = { minimumFractionDigits: operands(sample).v, maximumFractionDigits: operands(sample).v };
          return new PluralRules(locale, { type, ...digits }).select(sample);
        };
        const wrong = samples.filter(
          (sample) => rules.select(sample) !== category || (!sample.includes('c') && standard(sample) !== category),
        );
        expect(wrong, `${locale} ${category}`).toEqual([]);
      }
    }
  });

  test('agree with PluralRules on compact numbers and on ranges', () => {
    const numbers = [0, 1, 1.5, 2, 3, 5, 11, 21, 100, 1000, 1200, 1e6, 1.2e6, 2e9];
    for (const [locale, rules] of ruleSets) {
      const format = new NumberFormat(locale, { notation: 'compact' });
      if (NumberFormat.supportedLocalesOf(locale).length > 0) {
        const compact = new PluralRules(locale, { type, notation: 'compact' });
        expect(
          numbers.map((n) => rules.select(n, { format })),
          locale,
        ).toEqual(numbers.map((n) => compact.select(n)));
      }
      const ranges = (selector) => numbers.flatMap((from) => numbers.map((to) => selector.selectRange(from, to)));
      expect(ranges(rules), locale).toEqual(ranges(new PluralRules(locale, { type })));
    }
  });

  test('are parsed back from their text', () => {
    for (const [locale, rules] of ruleSets) {
      const parsed = PluralRuleSet.parse(rules.toString());
      expect(parsed.equals(rules), locale).toBe(true);
      expect(parsed.ast, locale).toEqual(rules.ast);
    }
  });

  test('have values for just the categories that hold no fraction and no large number', () => {
    const small = Array.from({ length: 1000 }, (_, n) => n);
    for (const [locale, rules] of ruleSets) {
      const categories = small.map((n) => rules.select(n));
      const open = new Set(small.flatMap((n) => [n + 0.5, n + 1e6, n + 1e3, `0.0${n}1`].map((x) => rules.select(x))));
      for (const category of rules.categories) {
        const expected = open.has(category) ? undefined : small.filter((n) => categories[n] === category);
        if (category !== 'other') expect(rules.values(category), `${locale} ${category}`).toEqual(expected);
      }
    }
  });
});

test('every range of categories is that of CLDR', () => {
  for (const [locale, ranges] of Object.entries(supplemental('pluralRanges').plurals)) {
    for (const [key, expected] of Object.entries(ranges)) {
      const [, , start, , end] = key.split('-');
      expect(PluralRuleSet.forLocale(locale).selectRange(start, end), `${locale} ${key}`).toBe(expected);
    }
  }
});
