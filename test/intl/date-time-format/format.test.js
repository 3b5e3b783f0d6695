import { DateTimeFormat } from 'anyintl';
import { describe, expect, test } from 'vitest';

const utc = (locale, options) => new DateTimeFormat(locale, { timeZone: 'UTC', ...options });
const at = (text) => Date.parse(`${text}Z`);
const clock = { hour: 'numeric', minute: '2-digit' };
const longDate = { year: 'numeric', month: 'long', day: 'numeric' };

describe('format', () => {
  test.each([
    ['en', {}, '2024-03-08T16:20', '3/8/2024'],
    ['en', { timeStyle: 'medium' }, '2024-01-05T16:20', '4:20:00 PM'],
    ['en', { dateStyle: 'full', timeStyle: 'short' }, '2024-03-08T16:20', 'Friday, March 8, 2024 at 4:20 PM'],
    ['en', { timeStyle: 'short', hour12: false }, '2024-03-08T00:20', '00:20'],
    ['en-u-hc-h23', { timeStyle: 'medium' }, '2024-03-08T00:20', '00:20:00'],
    ['de', { timeStyle: 'short', hour12: true }, '2024-03-08T16:20', '04:20 PM'],
    ['en', { ...clock, hourCycle: 'h11' }, '2024-04-02T00:07', '0:07 AM'],
    ['en', { ...clock, hourCycle: 'h12' }, '2024-04-02T00:07', '12:07 AM'],
    ['en', { ...clock, hourCycle: 'h23' }, '2024-04-02T00:07', '00:07'],
    ['en', { ...clock, hourCycle: 'h24' }, '2024-04-02T00:07', '24:07'],
    ['ja', { ...clock, hour12: true }, '2024-04-02T12:07', '午後0:07'],
    ['en', { hour: '2-digit' }, '2024-04-02T16:00', '04 PM'],
    ['en', { hour: 'numeric', dayPeriod: 'long' }, '2024-04-02T15:04', '3 in the afternoon'],
    ['en', { hour: 'numeric', dayPeriod: 'long' }, '2024-04-02T12:04', '12 noon'],
    ['en', { ...clock, dayPeriod: 'long' }, '2024-04-02T12:04', '12:04 in the afternoon'],
    ['en', { minute: '2-digit', second: '2-digit', fractionalSecondDigits: 2 }, '2024-04-02T15:04:09.678', '04:09.67'],
    ['de', { second: 'numeric', fractionalSecondDigits: 3 }, '2024-04-02T15:04:09.008', '9,008'],
    ['ru', { month: 'long' }, '2024-03-08T00:00', 'март'],
    ['ru', { month: 'long', day: 'numeric' }, '2024-03-08T00:00', '8 марта'],
    ['zh', { year: 'numeric', month: 'long' }, '2024-05-08T00:00', '2024年5月'],
    ['en-GB', { month: 'short', day: 'numeric', ...clock }, '2024-11-03T18:05', '3 Nov, 18:05'],
    ['en', { year: 'numeric', era: 'short' }, '0000-06-01T00:00', '1 BC'],
    ['nl', { era: 'short' }, '2024-03-08T00:00', '8/3/2024 n.Chr.'],
    ['en', { month: 'long', hour: 'numeric', second: 'numeric' }, '2024-03-08T16:20:05', 'March at 4 PM (second: 5)'],
    ['bn-BD', {}, '2025-11-23T00:00', '২৩/১১/২০২৫'],
    ['bn-BD', { numberingSystem: 'latn' }, '2025-11-23T00:00', '23/11/2025'],
    ['en-u-nu-mathbold', { year: '2-digit' }, '2005-11-23T00:00', '𝟎𝟓'],
    ['haw', { dateStyle: 'short' }, '2024-03-15T00:00', '15/iii/24'],
    ['en', longDate, '1582-10-10T00:00', 'October 10, 1582'],
    ['en', longDate, '+275760-09-13T00:00', 'September 13, 275760'],
    ['en', { ...longDate, era: 'short' }, '-271821-04-20T00:00', 'April 20, 271822 BC'],
  ])('%s %j at %s', (locale, options, time, expected) => {
    const format = utc(locale, options);
    expect(format.format(at(time))).toBe(expected);
    expect(format.formatToParts(new Date(at(time))).reduce((text, part) => text + part.value, '')).toBe(expected);
  });

  test('names each part', () => {
    const format = utc('en', { weekday: 'short', era: 'short', ...longDate, ...clock, fractionalSecondDigits: 1 });
    const fields = format.formatToParts(at('2024-03-08T16:20:05.9')).filter((part) => part.type !== 'literal');
    expect(fields.map(({ type, value }) => `${type}=${value}`).join(' ')).toBe(
      'weekday=Fri month=March day=8 year=2024 era=AD hour=4 minute=20 second=05 fractionalSecond=9 dayPeriod=PM',
    );
  });
});

describe('resolvedOptions', () => {
  test.each([
    ['en-GB', {}, { year: 'numeric', month: '2-digit', day: '2-digit' }],
    ['en', { hour: 'numeric' }, { hourCycle: 'h12', hour12: true, hour: 'numeric' }],
    ['en', { timeStyle: 'long', hour12: false }, { hourCycle: 'h23', hour12: false, timeStyle: 'long' }],
    ['en', { dateStyle: 'long', hour12: false }, { dateStyle: 'long' }],
    ['pt', { month: 'long', timeZoneName: 'longOffset' }, { month: 'long', timeZoneName: 'longOffset' }],
  ])('%s %j', (locale, options, expected) => {
    const always = { locale, calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
    expect(utc(locale, options).resolvedOptions()).toStrictEqual({ ...always, ...expected });
  });
});

describe('errors name their cause', () => {
  test.each([
    [() => utc('en').format(Number.NaN), RangeError, /Invalid time value/],
    [() => utc('en').format(new Date('nonsense')), RangeError, /valid Date/],
    [() => utc('en').format(9e15), RangeError, /9000000000000000/],
    [() => utc('en').formatRange(0), TypeError, /start and an end/],
    [() => utc('en', { month: 'wide' }), RangeError, /month "wide"/],
    [() => utc('en', { fractionalSecondDigits: 4 }), RangeError, /fractionalSecondDigits 4/],
    [() => utc('en', { dateStyle: 'long', hour: 'numeric' }), TypeError, /dateStyle cannot be used with hour/],
    [() => utc('en', { timeZone: 'Nowhere/Town' }), RangeError, /timeZone "Nowhere\/Town"/],
  ])('%s', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });
});
