import 'anyintl/polyfill-force/collator';
import { configure } from 'anyintl';
import { describe, expect, test } from 'vitest';

describe('localeCompare', () => {
  test('follows its arguments from one call to the next', () => {
    const options = { numeric: true };
    const locales = ['sv'];
    const signs = () => [
      'ä'.localeCompare('z', 'de'),
      'ä'.localeCompare('z', 'sv'),
      '2'.localeCompare('10', 'sv', options),
      '2'.localeCompare('10', 'sv'),
      'ä'.localeCompare('z', locales),
    ];
    expect(signs()).toEqual([-1, 1, -1, 1, 1]);
    options.numeric = false;
    locales[0] = 'de';
    expect(signs()).toEqual([-1, 1, 1, 1, -1]);
  });

  test('follows the default locale', () => {
    const signs = ['sv', 'en'].map((locale) => {
      configure({ locale });
      return 'ä'.localeCompare('z');
    });
    expect(signs).toEqual([1, -1]);
  });

  test('refuses what the constructor refuses', () => {
    expect(() => 'a'.localeCompare('b', 'en_US')).toThrow(RangeError);
    expect(() => 'a'.localeCompare('b', null)).toThrow(TypeError);
    expect(() => String.prototype.localeCompare.call(null, 'b')).toThrow(TypeError);
  });
});

test.each([
  ['en', 'TITLE İ', 'title i\u0307'],
  ['en', 'ΟΔΟΣ Σ ΑΣ.Α', 'οδος σ ασ.α'],
  ['en', '𐐀\ud800', '𐐨\ud800'],
  ['tr', 'DIŞ İŞ', 'dış iş'],
  ['az-Latn-AZ', 'I\u0323\u0307', 'i\u0323'],
  ['lt', 'Ì J\u0301 I', 'i\u0307\u0300 j\u0307\u0301 i'],
  [['en', 'tr'], 'I', 'i'],
])('toLocaleLowerCase(%j) of %s', (locale, text, expected) => {
  expect(text.toLocaleLowerCase(locale)).toBe(expected);
});

test.each([
  ['en', 'straße ǆ ﬁ', 'STRASSE Ǆ FI'],
  ['en', 'άλφα', 'ΆΛΦΑ'],
  ['tr', 'dış iş', 'DIŞ İŞ'],
  ['lt', 'i\u0307\u0300 ż', 'I\u0300 Ż'],
  ['el', 'άδικος, κείμενο, ίριδα', 'ΑΔΙΚΟΣ, ΚΕΙΜΕΝΟ, ΙΡΙΔΑ'],
  ['el', 'Μάιος ή προϋπόθεση ᾠδή', 'ΜΑΪΟΣ Ή ΠΡΟΫΠΟΘΕΣΗ ΩΙΔΗ'],
])('toLocaleUpperCase(%j) of %s', (locale, text, expected) => {
  expect(text.toLocaleUpperCase(locale)).toBe(expected);
});
