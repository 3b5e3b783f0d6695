import { execFileSync } from 'node:child_process';
import { PluralRuleSet } from 'anyintl/plurals';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const { parse } = PluralRuleSet;

function errorOf(source) {
  try {
    parse(source);
  } catch (error) {
    return error;
  }
}

test.each([
  ['', ''],
  ['one: n is 1; few: n mod 10 in 2..4', 'one: n = 1; few: n % 10 = 2..4'],
  ['FEW: n is 0 OR N IS NOT 1 AND n MOD 100 IN 1..19', 'few: n = 0 or n != 1 and n % 100 = 1..19'],
  ['a: n not in 1,3..4 and n not within 7..9', 'a: n != 1,3..4 and n not within 7..9'],
  ['other: @integer 0~3, ...;\r\n\tmany:e!=0..5;', 'many: c != 0..5; other: @integer 0~3, …'],
])('"%s" reads as "%s"', (source, text) => {
  expect(parse(source).toString()).toBe(text);
});

test.each([
  ['a: n in 0..2', 1.5, 'other'],
  ['a: n within 0..2', 1.5, 'a'],
  ['a: n within 0..2', 2.5, 'other'],
  ['a: n mod 10 not within 2..4', 13.5, 'other'],
  ['a: n = 1; b: n = 1..2', 1, 'a'],
  ['', 1, 'other'],
])('"%s" puts %s in %s', (source, value, category) => {
  expect(parse(source).select(value)).toBe(category);
});

test.each([
  ['one n is 1', 4, '":"'],
  ['one: x is 1', 5, 'an operand'],
  ['one: n is', 9, 'found the end'],
  ['one: n = 1.5', 9, 'a whole number'],
  ['one: n % 0 = 1', 9, 'at least 1'],
  ['one: n = 4..2', 12, 'at least 4'],
  ['one: n = 123456789012345', 9, 'at most 14 digits'],
  ['one: n = 1; ONE: n = 2', 12, 'no rule yet'],
  ['other: n = 1', 7, 'no condition'],
  ['one: n = 1 @integer 5~2', 22, 'at least 5'],
  ['one: n = 1 @decimal 1.0~1.50', 24, 'the same fraction digits'],
])('"%s" is a SyntaxError at %i', (source, position, message) => {
  const error = errorOf(source);
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error.position).toBe(position);
  expect(error.message).toContain(`position ${position}`);
  expect(error.message).toContain(message);
});

test.each(['__proto__', 'constructor', 'toString', 'and', 'n'])('the keyword %s is ordinary text', (keyword) => {
  const rules = parse(`${keyword}: n = 1 @integer 1`);
  expect(rules.categories).toEqual([keyword, 'other']);
  expect(rules.pluralize(1, { other: 'other' })).toBe('other');
  expect(rules.pluralize(1, { [keyword]: 'own', other: 'other' })).toBe('own');
  expect(rules.values(keyword)).toEqual([1]);
  expect(rules.samples(keyword).integers.values).toEqual(['1']);
  expect(parse('').values(keyword)).toBeUndefined();
});

test('input past a limit is refused, and input at it is read, within 64 MB and 20 seconds', () => {
  const script = `import { PluralRuleSet } from 'anyintl/plurals';
    const { parse } = PluralRuleSet;
    for (const call of [
      () => parse(' '.repeat(100001)),
      () => parse('a: n = 1 @integer 0~99999999999999').samples('a'),
      () => parse('a: n = 0..99999999999999').values('a'),
      () => parse('a: i = 1 and v = 99999999').values('a'),
      () => parse('a: n = 1 @integer 1~10000').samples('a').integers.values.length,
      () => parse('a: n = 1..10000').values('a').length,
      () => parse('a: n = 0' + ' or n = 1'.repeat(11000)).select(1),
      () => parse('').select('1'.repeat(9990) + 'c10000'),
    ]) try { console.log(call()); } catch (error) { console.log(String(error)); }`;
  const flags = ['--max-old-space-size=64', '--input-type=module'];
  const output = execFileSync(process.execPath, flags, { input: script, encoding: 'utf8', timeout: 20_000 });
  expect(output.trim().split('\n')).toEqual([
    'RangeError: The plural rules are longer than 100000 characters',
    'RangeError: A list of plural samples stands for more than 10000 numbers',
    'RangeError: The plural rule for "a" spans more than 10000 numbers',
    'RangeError: The plural rule for "a" spans more than 10000 numbers',
    '10000',
    '10000',
    'a',
    'other',
  ]);
});

describe('fuzzing', () => {
  const words =
    'a other __proto__ : ; n i v e mod % is not in within = != and or , .. ~ … @integer @decimal 0 1 20 1.5 1c3';
  const word = fc.constantFrom(...words.split(' '));
  const real = fc.constantFrom(...['ar', 'br', 'fr', 'kw', 'lv'].map((tag) => String(PluralRuleSet.forLocale(tag))));
  const edited = fc
    .tuple(real, fc.nat(400), fc.nat(6), fc.oneof(word, fc.string({ unit: 'binary', maxLength: 2 })))
    .map(([text, at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut));
  const soup = fc.array(word, { maxLength: 12 }).map((list) => `a: n ${list.join(' ')}`);

  test('any text is a SyntaxError with a position, or rules that work and read back', () => {
    const outcomes = { refused: 0, read: 0 };
    const check = (source) => {
      const error = errorOf(source);
      outcomes[error ? 'refused' : 'read']++;
      if (error) return error instanceof SyntaxError && error.position >= 0 && error.position <= source.length;
      const rules = parse(source);
      expect(parse(rules.toString()).ast).toEqual(rules.ast);
      return rules.categories.includes(rules.select('21.50'));
    };
    fc.assert(fc.property(fc.oneof(edited, soup, fc.string({ unit: 'binary' })), check), { seed: 35, numRuns: 8000 });
    expect(Math.min(outcomes.refused, outcomes.read)).toBeGreaterThan(200);
  });
});
