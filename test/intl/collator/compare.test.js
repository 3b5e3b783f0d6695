import { Collator } from 'anyintl';
import { describe, expect, test } from 'vitest';

describe('order', () => {
  test.each([
    ['en', {}, '_ - 1 10 2 a A á Á ae æ b z Z α я 가 あ ア 一 丁'],
    ['en', { numeric: true, sensitivity: 'base' }, 'img1 Img3 img12 img100'],
    ['en', { numeric: true }, '$ 0 2 ٣ 10 99999999999999999999998 99999999999999999999999 a a1b a01c a2'],
    ['en-u-kn', {}, '1.2 1.10'],
    ['en', { caseFirst: 'upper' }, 'A a B b'],
    ['en', { ignorePunctuation: true }, 'de_anna deluge de-lux'],
    ['en', { collation: 'emoji' }, '😀 😃 🙂 👋 🐶 🍎 $'],
    ['de', {}, 'Ad Af Äg Ah'],
    ['de', { collation: 'phonebk' }, 'Ad Ae Ä Af'],
    ['de-AT-u-co-phonebk', {}, 'Az Äa B'],
    ['sv', {}, 'z å ä ö'],
    ['da', {}, 'A a z æ ø å aa'],
    ['nb', {}, 'z æ ø å'],
    ['es', {}, 'ch cz nz ña o'],
    ['es-u-co-trad', {}, 'cz ch d lz ll m'],
    ['cs', {}, 'cz č h hz ch Ch CH i'],
    ['hu', {}, 'cz cs ccs d dz dzs e'],
    ['pl', {}, 'az ą lz ł zz ź ż'],
    ['tr', {}, 'h ı I i İ j'],
    ['fr', {}, 'cote coté côte côté'],
    ['fr-CA', {}, 'cote côte coté côté'],
    ['ru', {}, '1 е ё ж иа ия й a'],
    ['el', {}, 'α ω a'],
    ['sr-Latn', {}, 'c č ć d dž đ'],
    ['th', {}, 'กา เก แก ขา a'],
    ['ja', {}, 'a かー かあ かい 亜 愛 悪'],
    ['ko', {}, '가 家 각 나 a'],
    ['zh', {}, '啊 波 一 中 a'],
    ['zh-TW', {}, '一 中 波 啊'],
    ['yue', {}, '一 中 波 啊'],
    ['zh-u-co-unihan', {}, '一 中 啊 波'],
  ])('%s %j: %s', (locale, options, words) => {
    const sorted = words.split(' ');
    expect([...sorted].reverse().sort(new Collator(locale, options).compare)).toEqual(sorted);
  });
});

describe('compare', () => {
  test.each([
    ['en', { sensitivity: 'base' }, 'a', 'Á', 0],
    ['en', { sensitivity: 'accent' }, 'a', 'A', 0],
    ['en', { sensitivity: 'accent' }, 'a', 'á', -1],
    ['en', { sensitivity: 'case' }, 'a', 'á', 0],
    ['en', { sensitivity: 'case' }, 'á', 'A', -1],
    ['en', { sensitivity: 'case', caseFirst: 'upper' }, 'á', 'A', 1],
    ['en', { numeric: true }, '007', '7', 0],
    ['en', {}, 'a\u0000\u00ad', 'a', 0],
    ['en', {}, '', 'a', -1],
    ['en', {}, 'a\u0323\u0301', 'a\u0301\u0323', 0],
    ['en', {}, '\u1112\u1161\u11ab', '한', 0],
    ['en', {}, '\ud800', '\udc00', -1],
    ['en', { ignorePunctuation: true }, 'a-\u0301', 'a-', 0],
    ['en', { ignorePunctuation: true }, 'a$', 'a', 1],
    ['sv', {}, 'a\u0323\u030a', 'z', 1],
    ['th', {}, 'ก-ข', 'กข', 0],
    ['th', { ignorePunctuation: false }, 'ก-ข', 'กข', -1],
    ['de', { usage: 'search', sensitivity: 'base' }, 'Müller', 'Mueller', 0],
    ['de', { sensitivity: 'base' }, 'Müller', 'Muller', 0],
  ])('%s %j: %j and %j give %i', (locale, options, a, b, expected) => {
    expect(new Collator(locale, options).compare(a, b)).toBe(expected);
  });

  test('converts its arguments to strings', () => {
    const { compare } = Collator('en');
    expect([compare(10, 9), compare(undefined, 'undefined')]).toEqual([-1, 0]);
    expect(() => compare(Symbol(), '')).toThrow(TypeError);
  });

  // Quadratic work on these would outlast the time limit of a test many times over.
  test.each([
    ['en', 'a', '\u0301\u0323'],
    ['sv', 'a', '\u0323\u030a'],
    ['en', '\u0fb2', '\u0f72\u0f71'],
  ])('%s: a million marks after %s', (locale, base, marks) => {
    const sorted = [...marks].reverse().map((mark) => mark.repeat(500_000));
    expect(new Collator(locale).compare(base + marks.repeat(500_000), base + sorted.join(''))).toBe(0);
  });
});

describe('resolvedOptions', () => {
  test.each([
    ['de-u-co-phonebk-kn-kf-upper', {}, { locale: 'de-u-co-phonebk-kf-upper-kn', collation: 'phonebk', numeric: true }],
    ['de-u-co-phonebk', { collation: 'eor' }, { locale: 'de', collation: 'eor' }],
    ['de-u-co-phonebk', { usage: 'search' }, { locale: 'de', collation: 'default' }],
    ['en-u-co-phonebk', {}, { locale: 'en', collation: 'default' }],
    ['en-u-co-search', {}, { locale: 'en', usage: 'sort', collation: 'default' }],
    ['zh-u-co-big5han', {}, { locale: 'zh', collation: 'default' }],
    ['en-u-kn', { numeric: false }, { locale: 'en', numeric: false }],
    ['da', {}, { caseFirst: 'upper' }],
    ['da-u-kf-false', {}, { caseFirst: 'false' }],
    ['th', {}, { ignorePunctuation: true }],
  ])('%s %j', (locale, options, expected) => {
    expect(new Collator(locale, options).resolvedOptions()).toMatchObject(expected);
  });

  test.each([{ usage: 'find' }, { sensitivity: 'all' }, { caseFirst: true }, { collation: 'a' }])(
    'refuses %j',
    (options) => expect(() => new Collator('en', options)).toThrow(RangeError),
  );
});
