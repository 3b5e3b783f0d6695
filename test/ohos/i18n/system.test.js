import { configure } from 'anyintl';
import { configureDevice, i18n, intl } from 'anyintl/ohos';
import { describe, expect, test } from 'vitest';
import { failureOf, useDevice } from '../phone.js';

useDevice();
const { System } = i18n;
const state = () =>
  [System.getSystemLocale(), System.getSystemRegion(), ...System.getPreferredLanguageList()].join(' ');
const AFTERNOON = new Date('2026-03-05T07:30Z');
const time = (locale, options) =>
  new intl.DateTimeFormat(locale, { hour: 'numeric', minute: 'numeric', ...options }).format(AFTERNOON);

describe('configureDevice', () => {
  test.each([
    [{}, 'zh-Hans-CN CN zh-Hans'],
    [{ locale: 'zh-TW' }, 'zh-TW TW zh-Hant'],
    [{ locale: 'en-GB-u-fw-sun' }, 'en-GB GB en-Latn-US'],
    [{ locale: 'de' }, 'de DE de'],
    [{ locale: 'sr-Latn-RS' }, 'sr-Latn-RS RS sr-Latn'],
    [{ preferredLanguages: ['fr', 'zh-Hans'] }, 'fr-CN CN fr zh-Hans'],
    [{ locale: 'en-US', preferredLanguages: ['en-US', 'es'] }, 'en-US US en-US es'],
  ])('%j', (settings, expected) => {
    configureDevice(settings);
    expect(state()).toBe(expected);
  });

  test.each([
    { locale: 'de', language: 'de' },
    { locale: 'de', is24HourClock: 'yes' },
    { locale: 'de', preferredLanguages: [] },
    { locale: 'de', preferredLanguages: ['de_DE'] },
    { is24HourClock: false, timeZone: 'Mars' },
  ])('%j is refused, and changes nothing', (settings) => {
    expect(() => configureDevice(settings)).toThrow(RangeError);
    expect([state(), System.is24HourClock()]).toEqual(['zh-Hans-CN CN zh-Hans', true]);
  });

  test('configure changes the same phone', () => {
    System.addPreferredLanguage('bo');
    configure({ locale: 'ja-JP', timeZone: 'Asia/Tokyo' });
    expect([state(), i18n.getTimeZone().getID()]).toEqual(['ja-JP JP ja', 'Asia/Tokyo']);
  });
});

test.each([
  [() => System.setSystemLanguage('en-Latn-US'), 'en-Latn-CN CN en-Latn-US zh-Hans'],
  [() => System.setSystemRegion('SG'), 'zh-Hans-SG SG zh-Hans'],
  [() => System.setSystemLocale('de-AT'), 'de-AT AT zh-Hans'],
  [() => System.addPreferredLanguage('ug'), 'zh-Hans-CN CN zh-Hans ug'],
  [() => System.addPreferredLanguage('ug', -3), 'ug-CN CN ug zh-Hans'],
  [() => i18n.addPreferredLanguage('bo') && System.removePreferredLanguage(0), 'bo-CN CN bo'],
  [() => System.removePreferredLanguage(0), 'zh-Hans-CN CN zh-Hans'],
])('%s', (change, expected) => {
  change();
  expect(state()).toBe(expected);
});

test('intl follows the language, the digits and the clock', () => {
  System.setSystemLanguage('de');
  expect(new intl.NumberFormat().format(1234.5)).toBe('1.234,5');
  System.setSystemLanguage('ar');
  System.setUsingLocalDigit(true);
  expect([System.getUsingLocalDigit(), new intl.NumberFormat().format(12)]).toEqual([true, '١٢']);
  System.set24HourClock(false);
  expect([time('zh'), time('zh', { hour12: false }), time('zh-u-hc-h23')]).toEqual(['下午3:30', '15:30', '15:30']);
  expect(new intl.DateTimeFormat('zh').resolvedOptions().hour12).toBe(true);
  System.set24HourClock(true);
  expect(new intl.DateTimeFormat('en', { timeStyle: 'short' }).format(AFTERNOON)).toMatch(/^15:30\s?$/);
});

test('the temperature and the week follow the region until they are chosen', () => {
  const settings = () => [System.getTemperatureType(), System.getFirstDayOfWeek(), System.is24HourClock()];
  configureDevice({ locale: 'en-US' });
  expect(settings()).toEqual([i18n.TemperatureType.FAHRENHEIT, i18n.WeekDay.SUN, false]);
  System.setTemperatureType(i18n.TemperatureType.KELVIN);
  System.setFirstDayOfWeek(i18n.WeekDay.WED);
  System.setSystemLanguage('de');
  expect(settings()).toEqual([3, 3, true]);
  expect(System.getSystemLocaleInstance().toString()).toBe('de-US-u-fw-wed-mu-kelvin');
});

test.each([
  [() => System.getDisplayLanguage('zh-Hant-TW', 'en-US'), 'Traditional Chinese'],
  [() => System.getDisplayLanguage('zh-SG', 'zh-Hans'), '中文'],
  [() => System.getDisplayLanguage('zh-SG', 'de'), 'Chinesisch (Singapur)'],
  [() => System.getDisplayLanguage('en-GB', 'en'), 'English (United Kingdom)'],
  [() => System.getDisplayLanguage('en-Latn-US', 'fr'), 'Anglais'],
  [() => System.getDisplayLanguage('ru', 'ru', false), 'русский'],
  [() => System.getDisplayCountry('JP', 'zh-Hans'), '日本'],
  [() => System.getSimplifiedLanguage('zh-Hans-CN'), 'zh'],
  [() => System.getSimplifiedLanguage('en-Latn-GB-u-hc-h12'), 'en-GB-u-hc-h12'],
  [() => System.getSimplifiedLanguage(), 'zh-Hans'],
  [
    () => [System.isSuggested('bo'), System.isSuggested('zh-Hant'), System.isSuggested('zh-Hant', 'TW')],
    [true, false, true],
  ],
  [() => System.getSystemCountries('zh').filter((code) => code.startsWith('J')), ['JE', 'JM', 'JO', 'JP']],
  [() => ['ar', 'ug', 'iw', 'he_IL', 'az-Arab', 'pa-PK'].every(i18n.isRTL), true],
  [() => ['zh', 'ug-Cyrl', '', '?', undefined].some(i18n.isRTL), false],
  [
    () => [i18n.getDisplayCountry('zh', 'en'), i18n.addPreferredLanguage('X'), i18n.removePreferredLanguage(0)],
    ['', false, false],
  ],
])('%s', (call, expected) => {
  expect(call()).toEqual(expected);
});

test.each([
  [() => System.getDisplayCountry('CN'), '401 Parameter error, the country or locale cannot be empty.'],
  [() => System.getDisplayLanguage('zh', 5), '401 Parameter error, the type of locale must be string.'],
  [() => System.getDisplayCountry('zh', 'en'), '890001 Invalid parameter, the country must be a valid region.'],
  [() => System.setSystemLanguage('ZH'), '890001 Invalid parameter, the language must be a valid language.'],
  [() => System.setSystemRegion('cn'), '890001 Invalid parameter, the region must be a valid region.'],
  [() => System.setAppPreferredLanguage('qq'), '890001 Invalid parameter, the language must be a valid language.'],
  [() => System.removePreferredLanguage(1), '890001 Invalid parameter, the index must be within the valid range.'],
  [() => System.setFirstDayOfWeek(0), '890001 Invalid parameter, the type must be WeekDay.'],
  [() => System.getUsingCollation(), '801 i18n.System.getUsingCollation is not included in anyintl/ohos.'],
  [() => i18n.Transliterator.getInstance('Any-Latn'), '801 i18n.Transliterator is not included in anyintl/ohos.'],
  [() => new i18n.PhoneNumberFormat('CN'), '801 i18n.PhoneNumberFormat is not included in anyintl/ohos.'],
  [() => i18n.getLineInstance('en'), '801 i18n.BreakIterator is not included in anyintl/ohos.'],
  [() => new i18n.HolidayManager('a.ics'), '801 i18n.HolidayManager is not included in anyintl/ohos.'],
  [() => new i18n.StyledNumberFormat(), '801 i18n.StyledNumberFormat is not included in anyintl/ohos.'],
])('%s throws', (call, expected) => {
  expect(failureOf(call)).toBe(expected);
});
