import { DateTimeFormat } from 'anyintl';
import { expect, test } from 'vitest';

const utc = (locale, options) => new DateTimeFormat(locale, { timeZone: 'UTC', ...options });
const at = (text) => Date.parse(`${text}Z`);
const clock = { hour: 'numeric', minute: 'numeric' };
const monthDay = { month: 'short', day: 'numeric' };
const dash = '\u2009–\u2009';

test.each([
  ['en', { dateStyle: 'long' }, '2024-03-04T00:00', '2024-03-09T00:00', `March 4${dash}9, 2024`],
  ['en', { dateStyle: 'long' }, '2024-03-04T00:00', '2024-04-09T00:00', `March 4${dash}April 9, 2024`],
  ['en', { dateStyle: 'long' }, '2024-03-04T01:00', '2024-03-04T09:00', 'March 4, 2024'],
  ['en', monthDay, '2024-12-30T00:00', '2025-01-02T00:00', `Dec 30, 2024${dash}Jan 2, 2025`],
  ['en', { year: 'numeric' }, '-000005-06-01T00:00', '0005-06-01T00:00', `6 BC${dash}5 AD`],
  ['de', { dateStyle: 'long' }, '2024-03-04T00:00', '2024-03-09T00:00', '4.–9. März 2024'],
  ['en', clock, '2024-03-04T09:00', '2024-03-04T11:30', `9:00${dash}11:30 AM`],
  ['en', clock, '2024-03-04T09:00', '2024-03-04T21:00', `9:00 AM${dash}9:00 PM`],
  ['en', { ...clock, timeZoneName: 'short' }, '2024-03-04T09:00', '2024-03-04T09:30', `9:00${dash}9:30 AM UTC`],
  [
    'en',
    { dateStyle: 'short', timeStyle: 'medium' },
    '2024-03-04T09:00',
    '2024-03-04T09:30',
    `3/4/24, 9:00:00 AM${dash}9:30:00 AM`,
  ],
  ['en', { second: 'numeric', fractionalSecondDigits: 1 }, '2024-03-04T09:00:01.10', '2024-03-04T09:00:01.19', '1.1'],
  ['en-GB', clock, '2024-09-13T22:00', '2024-09-15T11:30', `13/09/2024, 22:00${dash}15/09/2024, 11:30`],
  [
    'en-GB',
    { weekday: 'short', ...monthDay, hour: '2-digit', minute: '2-digit', hour12: false },
    '2024-03-04T00:10',
    '2024-03-04T01:40',
    'Mon 4 Mar, 00:10–01:40',
  ],
  ['en-u-ca-chinese', { month: 'numeric' }, '2020-05-01T00:00', '2020-06-01T00:00', `4${dash}4bis`],
])('%s %j from %s to %s', (locale, options, start, end, expected) => {
  const format = utc(locale, options);
  expect(format.formatRange(at(start), at(end))).toBe(expected);
  expect(format.formatRangeToParts(at(start), at(end)).reduce((text, part) => text + part.value, '')).toBe(expected);
});

test.each([
  ['2024-03-09T00:00', 'shared shared startRange shared endRange shared shared'],
  ['2024-04-09T00:00', 'startRange startRange startRange shared endRange endRange endRange shared shared'],
  ['2024-03-04T10:00', 'shared shared shared shared shared'],
])('the sources of the parts from 4 March to %s', (end, expected) => {
  const parts = utc('en', { dateStyle: 'medium' }).formatRangeToParts(at('2024-03-04T00:00'), at(end));
  expect(parts.map((part) => part.source).join(' ')).toBe(expected);
});
