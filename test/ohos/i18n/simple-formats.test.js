import { i18n, intl } from 'anyintl/ohos';
import { expect, test } from 'vitest';
import { failureOf, useDevice } from '../phone.js';

useDevice();
const DATE = new Date('2024-12-30T06:05:09.070Z');

test.each([
  ["yyyy'-'MM'-'dd' 'HH':'mm", 'en', '2024-12-30 14:05'],
  ["EEEE', o''clock 'hha", 'en', "Monday, o'clock 02PM"],
  ["Y'-W'ww'-'e' 'D' 'Q", 'de-DE', '2025-W01-1 365 4'],
  ["Z' 'XXX' 'ZZZZ' 'zzzz", 'en', '+0800 +08:00 GMT+08:00 China Standard Time'],
  ["sss'.'SSSS", 'ar-EG', '٠٠٩.٠٧٠٠'],
])('the pattern %s in %s', (pattern, locale, expected) => {
  expect(i18n.getSimpleDateTimeFormatByPattern(pattern, new intl.Locale(locale)).format(DATE)).toBe(expected);
});

test.each([
  ['yMdhms', undefined, '2024/12/30 下午2:05:09'],
  ['jm', new Intl.Locale('en-US'), '2:05\u202fPM'],
  ['MMMMEEEEd', new intl.Locale('de'), 'Montag, 30. Dezember'],
  ['HmZ', new intl.Locale('fr'), '14:05 +0800'],
])('the date skeleton %s', (skeleton, locale, expected) => {
  expect(i18n.getSimpleDateTimeFormatBySkeleton(skeleton, locale).format(DATE)).toBe(expected);
});

test.each([
  ['%', 10, '10%'],
  ['%x100 .0', 0.1234, '12.3%'],
  ['permille', 10, '10‰'],
  ['EE+!00', 1234567, '1.234567E+06'],
  ['KK', 1234567, '1.2 million'],
  ['() currency/CAD', -50, '(CA$50.00)'],
  ['measure-unit/length-meter per-measure-unit/duration-second', 5, '5 m/s'],
  ['unit/square-meter unit-width-full-name', 1, '1 square meter'],
  ['precision-increment/0.05 rounding-mode-ceiling', 5.51, '5.55'],
  ['.00/w ,_', 1234, '1234'],
  ['@@# 000', 1.2345, '001.23'],
  ['numbering-system/thai decimal-always', 12, '๑๒.'],
])('the number skeleton %s', (skeleton, value, expected) => {
  expect(i18n.getSimpleNumberFormatBySkeleton(skeleton, new intl.Locale('en')).format(value)).toBe(expected);
});

test.each([
  ['getSimpleDateTimeFormatByPattern', ['yyyy-MM', "y'", 'error', ''], '890001'],
  ['getSimpleDateTimeFormatBySkeleton', ['y M', ''], '890001'],
  ['getSimpleNumberFormatBySkeleton', ['error', 'K KK', '.0x', 'currency/EURO', ''], '890001'],
  ['getSimpleDateTimeFormatByPattern', ['QQQ', 'VV'], '801'],
  ['getSimpleDateTimeFormatBySkeleton', ['yQQQ', 'yw'], '801'],
  ['getSimpleNumberFormatBySkeleton', ['usage/road', 'integer-width/##0', 'unit/foot-and-inch'], '801'],
  ['getSimpleNumberFormatBySkeleton', [5, undefined], '401'],
])('%s of %j throws %s', (name, texts, code) => {
  expect(texts.map((text) => failureOf(() => i18n[name](text)).split(' ')[0])).toEqual(texts.map(() => code));
});
