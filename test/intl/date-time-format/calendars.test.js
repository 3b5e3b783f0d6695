import { DateTimeFormat } from 'anyintl';
import { expect, test } from 'vitest';

const DAY = 86400000;
const utc = (locale, options) => new DateTimeFormat(locale, { timeZone: 'UTC', ...options });
const longDate = { year: 'numeric', month: 'long', day: 'numeric' };
const withEra = { era: 'short', ...longDate };

test.each([
  ['fa', longDate, '2025-03-21', '۱ فروردین ۱۴۰۴'],
  ['th', { dateStyle: 'long' }, '2025-03-21', '21 มีนาคม 2568'],
  ['ja-JP-u-ca-japanese', withEra, '2019-04-30', '平成31年4月30日'],
  ['ja-JP-u-ca-japanese', withEra, '2019-05-01', '令和元年5月1日'],
  ['en-u-ca-japanese', withEra, '1873-01-01', 'January 1, 6 Meiji'],
  ['en-u-ca-japanese', withEra, '1872-12-31', 'December 31, 1872 AD'],
  ['en-u-ca-roc', withEra, '1911-12-31', 'December 31, 1 B.R.O.C.'],
  ['en-u-ca-buddhist', withEra, '2024-03-15', 'March 15, 2567 BE'],
  ['en-u-ca-coptic', withEra, '2023-09-11', 'Nasie 6, 1739 AM'],
  ['en-u-ca-ethiopic', withEra, '2023-09-12', 'Meskerem 1, 2016 AM'],
  ['en-u-ca-ethioaa', withEra, '2023-09-12', 'Meskerem 1, 7516 AA'],
  ['en-u-ca-indian', withEra, '2024-03-21', 'Chaitra 1, 1946 Śaka'],
  ['en-u-ca-islamic-civil', withEra, '2024-03-11', 'Ramadan 1, 1445 AH'],
  ['en-u-ca-islamic-tbla', withEra, '2024-03-11', 'Ramadan 2, 1445 AH'],
  ['en-u-ca-islamic-umalqura', withEra, '2025-03-30', 'Shawwal 1, 1446 AH'],
  ['en-u-ca-islamic-civil', withEra, '0622-07-18', 'Dhuʻl-Hijjah 29, 1 BH'],
  ['en-u-ca-hebrew', longDate, '2024-02-15', '6 Adar I 5784'],
  ['en-u-ca-hebrew', longDate, '2024-03-15', '5 Adar II 5784'],
  ['en-u-ca-hebrew', longDate, '2023-03-15', '22 Adar 5783'],
  ['he-u-ca-hebrew', { dateStyle: 'long' }, '2024-03-15', 'ה׳ באדר ב׳ תשפ״ד'],
  ['zh-u-ca-chinese', { dateStyle: 'long' }, '2020-05-23', '2020庚子年闰四月初一'],
  ['zh-u-ca-chinese', { dateStyle: 'long' }, '2027-02-06', '2027丁未年正月初一'],
  ['en-u-ca-chinese', { era: 'long', month: 'numeric', day: 'numeric' }, '2024-02-10', '1/1'],
  ['en-u-ca-dangi', {}, '2027-02-07', '1/1/2027'],
  ['en-u-ca-iso8601', {}, '2024-03-15', '2024-03-15'],
])('%s %j on %s', (locale, options, day, expected) => {
  expect(utc(locale, options).format(Date.parse(day))).toBe(expected);
});

test.each([
  ['en', 'gregory'],
  ['fa', 'persian'],
  ['th-TH', 'buddhist'],
  ['en-u-ca-islamic', 'islamic-tbla'],
  ['en-u-ca-islamic-rgsa', 'islamic-tbla'],
  ['en-u-ca-islamicc', 'islamic-civil'],
  ['th-u-ca-unknown', 'buddhist'],
])('%s resolves to %s', (locale, calendar) => {
  expect(utc(locale).resolvedOptions().calendar).toBe(calendar);
});

test.each([
  ['islamic-umalqura', '1882-11-12', '2174-11-26'],
  ['chinese', '1899-02-10', '2101-01-29'],
  ['dangi', '1899-02-10', '2050-01-23'],
  ['hebrew', '1899-09-05', '2100-10-04'],
  ['persian', '1899-03-21', '2100-03-21'],
])('%s skips and repeats no day around %s, %s and the ends of time', (calendar, ...seams) => {
  const format = utc('en', { calendar, day: 'numeric' });
  for (const middle of [...seams.map(Date.parse), -8.64e15 + 400 * DAY, 8.64e15 - 400 * DAY]) {
    const days = Array.from({ length: 800 }, (_, i) => Number(format.format(middle + (i - 400) * DAY)));
    const jumps = days.slice(1).filter((day, i) => day !== days[i] + 1 && !(day === 1 && days[i] >= 29));
    expect(jumps).toEqual([]);
  }
});
