import { configure, DateTimeFormat, Locale, NumberFormat, PluralRules } from 'anyintl';
import { afterEach, expect, test } from 'vitest';

afterEach(() => configure({ locale: undefined, timeZone: undefined }));

test('sets the defaults, one at a time', () => {
  configure({ locale: new Locale('pl') });
  configure({ timeZone: 'asia/tokyo' });
  expect(new PluralRules().select(5)).toBe('many');
  expect(new NumberFormat('tlh').format(0.5)).toBe('0,5');
  expect(new DateTimeFormat().resolvedOptions()).toMatchObject({ locale: 'pl', timeZone: 'Asia/Tokyo' });
});

test('keeps the keywords of the locale', () => {
  configure({ locale: 'th-u-nu-thai' });
  expect(new NumberFormat().format(12)).toBe('๑๒');
});

test.each([
  [{ locale: 'de', timeZone: 'Nowhere/Town' }, /Nowhere\/Town/],
  [{ locale: 'de_DE' }, /Invalid language tag "de_DE"/],
  [{ timezone: 'UTC' }, /Invalid setting "timezone"/],
])('%j throws and changes nothing', (configuration, message) => {
  configure({ locale: 'fr' });
  expect(() => configure(configuration)).toThrow(message);
  expect(new NumberFormat().resolvedOptions().locale).toBe('fr');
});
