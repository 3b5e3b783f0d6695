import { DateTimeFormat } from 'anyintl';
import moment from 'moment-timezone';
import { expect, test } from 'vitest';

const clockIn = (timeZone) => new DateTimeFormat('en-GB', { hour: '2-digit', minute: '2-digit', timeZone });

test.each([
  ['Europe/Paris', '2024-03-31T00:59:59.999Z', '01:59'],
  ['Europe/Paris', '2024-03-31T01:00Z', '03:00'],
  ['Europe/Paris', '2024-10-27T00:59:59.999Z', '02:59'],
  ['Europe/Paris', '2024-10-27T01:00Z', '02:00'],
  ['Australia/Adelaide', '2071-01-15', '10:30'],
  ['Australia/Adelaide', '2071-07-15', '09:30'],
  ['America/New_York', '+200000-07-15T12:00Z', '08:00'],
  ['America/New_York', '+200000-01-15T12:00Z', '07:00'],
  ['Africa/Johannesburg', '2025-05-06T07:10Z', '09:10'],
  ['GMT', '2025-01-20T15:00Z', '15:00'],
  ['Etc/UTC', '2025-01-20T15:00Z', '15:00'],
  ['Etc/GMT+4', '2025-01-20T15:00Z', '11:00'],
  ['US/Eastern', '2025-01-20T15:00Z', '10:00'],
  ['+05:45', '2025-02-03T06:00Z', '11:45'],
])('%s at %s', (timeZone, time, expected) => {
  expect(clockIn(timeZone).format(Date.parse(time))).toBe(expected);
});

test.each([
  ['asia/KOLKATA', 'Asia/Kolkata'],
  ['asia/calcutta', 'Asia/Calcutta'],
  ['utc', 'UTC'],
  ['+0530', '+05:30'],
  ['-03', '-03:00'],
  ['-00:00', '+00:00'],
])('%s resolves to %s', (timeZone, expected) => {
  expect(clockIn(timeZone).resolvedOptions().timeZone).toBe(expected);
});

test.each(['', 'Paris', 'Europe/Paris ', 'Asia/\u212aolkata', '+24:00', '+05:60', '+5', '+05:45:00', '\u221205:00'])(
  '%j is refused',
  (timeZone) => expect(() => clockIn(timeZone)).toThrow(RangeError),
);

const STYLES = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];

test.each([
  ['en', 'America/Los_Angeles', '2024-07-01', 'PDT|Pacific Daylight Time|GMT-7|GMT-07:00|PT|Pacific Time'],
  ['en', 'America/Phoenix', '2024-07-01', 'MST|Mountain Standard Time|GMT-7|GMT-07:00|MST|Mountain Standard Time'],
  [
    'en',
    'America/Vancouver',
    '2028-01-01',
    'PDT|Pacific Daylight Time|GMT-7|GMT-07:00|PT (Canada)|Pacific Time (Canada)',
  ],
  ['en', 'Europe/Dublin', '2024-07-01', 'GMT+1|Irish Standard Time|GMT+1|GMT+01:00|Ireland Time|Ireland Time'],
  ['en', 'Africa/Windhoek', '2030-07-01', 'GMT+2|Central Africa Time|GMT+2|GMT+02:00|Namibia Time|Central Africa Time'],
  ['en', 'America/Managua', '1993-04-07', 'EST|Eastern Standard Time|GMT-5|GMT-05:00|EST|Eastern Standard Time'],
  ['en', 'Asia/Kolkata', '1850-01-01', 'GMT+5:53:28|GMT+05:53:28|GMT+5:53:28|GMT+05:53:28|India Time|India Time'],
  ['en', 'UTC', '2024-07-01', 'UTC|Coordinated Universal Time|GMT+0|GMT+00:00|GMT+0|GMT+00:00'],
  ['en-GB', '+05:45', '2025-02-03', 'GMT+5:45|GMT+05:45|GMT+5:45|GMT+05:45|GMT+5:45|GMT+05:45'],
  [
    'en-GB',
    'Pacific/Marquesas',
    '2025-03-02',
    'GMT-9:30|Marquesas Time|GMT-9:30|GMT-09:30|Marquesas Islands Time|Marquesas Time',
  ],
  ['de', 'Europe/Rome', '2024-07-01', 'MESZ|Mitteleuropäische Sommerzeit|GMT+2|GMT+02:00|MEZ|Mitteleuropäische Zeit'],
])('%s names %s on %s', (locale, timeZone, day, expected) => {
  const names = STYLES.map((timeZoneName) =>
    new DateTimeFormat(locale, { timeZone, timeZoneName })
      .formatToParts(Date.parse(day))
      .filter((part) => part.type === 'timeZoneName')
      .map((part) => part.value),
  );
  expect(names.join('|')).toBe(expected);
});

test('every zone and link decodes to its source on both sides of each transition, up to 2499', () => {
  const wrong = [];
  for (const timeZone of moment.tz.names()) {
    const zone = moment.tz.zone(timeZone);
    const { format } = new DateTimeFormat('en', { timeZone, timeStyle: 'medium', hourCycle: 'h23' });
    const transitions = zone.untils.slice(0, -1).map((until) => Math.round(until / 1000) * 1000);
    for (const time of [0, ...transitions.flatMap((transition) => [transition - 1, transition])]) {
      const local = time - Math.round(zone.offsets[transitions.findLastIndex((t) => t <= time) + 1] * 60) * 1000;
      if (format(time) !== new Date(local).toISOString().slice(11, 19)) wrong.push(`${timeZone} ${time}`);
    }
  }
  expect(wrong).toEqual([]);
});
