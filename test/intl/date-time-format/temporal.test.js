import { DateTimeFormat } from 'anyintl';
import { expect, test } from 'vitest';

/** The members of a Temporal object that DateTimeFormat reads. test262 covers the real ones. */
function temporal(type, members) {
  return Object.assign(Object.create({ [Symbol.toStringTag]: `Temporal.${type}` }), members);
}

const plain = (type, text, calendarId) => temporal(type, { calendarId, toString: () => text });
const date = plain('PlainDate', '2024-03-08[u-ca=iso8601]', 'iso8601');
const dateTime = plain('PlainDateTime', '2024-03-08T16:20:05.999999999[u-ca=iso8601]', 'iso8601');
const time = plain('PlainTime', '16:20:05');
const yearMonth = plain('PlainYearMonth', '2024-03-01[u-ca=gregory]', 'gregory');
const monthDay = plain('PlainMonthDay', '1972-03-08[u-ca=gregory]', 'gregory');
const instant = temporal('Instant', { epochMilliseconds: Date.UTC(2024, 2, 8, 16, 20) });

const inTokyo = (options) => new DateTimeFormat('en', { timeZone: 'Asia/Tokyo', ...options });

test.each([
  [{}, '3/8/2024', date],
  [{}, '3/8/2024, 4:20:05 PM', dateTime],
  [{}, '4:20:05 PM', time],
  [{}, '3/2024', yearMonth],
  [{}, '3/8', monthDay],
  [{}, '3/9/2024, 1:20:00 AM', instant],
  [{ second: 'numeric', fractionalSecondDigits: 3 }, '5.999', dateTime],
  [{ month: 'long', hour: 'numeric', timeZoneName: 'long' }, 'March', date],
  [{ dateStyle: 'full', timeStyle: 'full' }, 'Friday, March 8, 2024', date],
  [{ dateStyle: 'full', timeStyle: 'full' }, 'March 2024', yearMonth],
  [{ timeStyle: 'full' }, '4:20:05 PM', time],
  [{ timeStyle: 'full' }, '1:20:00 AM Japan Standard Time', instant],
  [{ calendar: 'hebrew' }, '28 Adar I 5784', date],
  [{ era: 'short' }, '4/19/271822 BC', plain('PlainDate', '-271821-04-19[u-ca=iso8601]', 'iso8601')],
])('%j gives %s', (options, expected, value) => {
  expect(inTokyo(options).format(value)).toBe(expected);
});

test.each([
  [() => inTokyo({ hour: 'numeric' }).format(date), TypeError, /PlainDate has none of the fields/],
  [() => inTokyo({ calendar: 'hebrew' }).format(yearMonth), RangeError, /gregory calendar .* hebrew calendar/],
  [() => inTokyo().format(temporal('ZonedDateTime')), TypeError, /its own time zone/],
  [() => inTokyo().formatRange(date, 0), TypeError, /start with a Temporal.PlainDate and end with a Date/],
])('%s throws', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
