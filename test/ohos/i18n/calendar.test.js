import { configureDevice, i18n } from 'anyintl/ohos';
import { describe, expect, test } from 'vitest';
import { failureOf, useDevice } from '../phone.js';

useDevice();

function calendarAt(time, locale, type, zone = 'UTC') {
  const calendar = i18n.getCalendar(locale, type);
  calendar.setTimeZone(zone);
  calendar.setTime(new Date(time));
  return calendar;
}

const fieldsOf = (calendar, names) => names.split(' ').map((name) => calendar.get(name));
const isoOf = (calendar) => new Date(calendar.getTimeInMillis()).toISOString().slice(0, 16);

describe('Calendar', () => {
  const DATES = [
    ['gregory', [1, 2025, 7, 1, 0]],
    ['buddhist', [0, 2568, 7, 1, 0]],
    ['japanese', [236, 7, 7, 1, 0]],
    ['chinese', [78, 42, 5, 8, 1]],
    ['coptic', [1, 1741, 10, 25, 0]],
    ['ethiopic', [1, 2017, 10, 25, 0]],
    ['hebrew', [0, 5785, 11, 7, 0]],
    ['indian', [0, 1947, 4, 10, 0]],
    ['islamic_civil', [0, 1447, 1, 6, 0]],
    ['islamic_tbla', [0, 1447, 1, 7, 0]],
    ['islamic_umalqura', [0, 1447, 1, 7, 0]],
    ['persian', [0, 1404, 4, 10, 0]],
  ];

  test.each(DATES)('1 August 2025 in %s', (type, expected) => {
    expect(fieldsOf(calendarAt('2025-08-01', 'en', type), 'era year month date is_leap_month')).toEqual(expected);
  });

  test.each(DATES)('in %s, setting the fields of a day finds that day', (type) => {
    for (let time = Date.UTC(2020, 0); time < Date.UTC(2026, 0); time += 11 * 86_400_000) {
      const calendar = calendarAt(time, 'en', type);
      calendar.set(...fieldsOf(calendar, 'year month date'));
      expect(calendar.getTimeInMillis()).toBe(time);
    }
  });

  test.each([
    ['en-US', [1, 2021, 1, 6]],
    ['de-DE', [53, 2020, 0, 5]],
    ['de-DE-u-fw-fri', [1, 2021, 1, 1]],
  ])('the week of 1 January 2021 in %s', (locale, expected) => {
    expect(fieldsOf(calendarAt('2021-01-01', locale), 'week_of_year year_woy week_of_month dow_local')).toEqual(
      expected,
    );
  });

  test.each([
    ['2024-01-31T12:00Z', 'gregory', 'UTC', 'month', 1, '2024-02-29T12:00'],
    ['2024-02-29T12:00Z', 'gregory', 'UTC', 'year', -1, '2023-02-28T12:00'],
    ['1582-10-15T12:00Z', 'gregory', 'UTC', 'month', -1, '1582-09-25T12:00'],
    ['2026-03-28T11:00Z', 'gregory', 'Europe/Berlin', 'date', 1, '2026-03-29T10:00'],
    ['2026-03-28T11:00Z', 'gregory', 'Europe/Berlin', 'hour', 24, '2026-03-29T11:00'],
    ['2025-06-25T12:00Z', 'chinese', 'UTC', 'month', 2, '2025-08-23T12:00'],
    ['2024-02-10T12:00Z', 'hebrew', 'UTC', 'month', 1, '2024-03-11T12:00'],
  ])('%s in %s and %s, plus %s %d', (time, type, zone, field, amount, expected) => {
    const calendar = calendarAt(time, 'en', type, zone);
    calendar.add(field, amount);
    expect(isoOf(calendar)).toBe(expected);
  });

  test.each([
    [[2026, 12, 32], '2027-02-01T00:00'],
    [[2026, 2, 29, 2, 30], '2026-03-29T01:30'],
    [[2026, 9, 25, 2, 30], '2026-10-25T01:30'],
    [[1582, 9, 4, 12], '1582-10-14T11:06'],
  ])('set%j in Berlin', (fields, expected) => {
    const calendar = calendarAt('2026-01-01', 'de', undefined, 'Europe/Berlin');
    calendar.set(...fields);
    expect(isoOf(calendar)).toBe(expected);
  });

  test('fields that were set are read in a zone that is set afterwards', () => {
    const calendar = calendarAt(0, 'zh');
    calendar.set(2026, 0, 1, 9);
    calendar.setTimeZone('Asia/Tokyo');
    expect(isoOf(calendar)).toBe('2026-01-01T00:00');
  });

  test.each([
    [
      () => [i18n.getCalendar('zh').getTimeZone(), i18n.getCalendar('th').getDisplayName('en')],
      ['Asia/Shanghai', 'Buddhist Calendar'],
    ],
    [() => ['ar-EG', 'de'].map((locale) => calendarAt('2026-01-02', locale).isWeekend()), [true, false]],
    [() => [1, 0, -86_400_001].map((time) => calendarAt(0, 'en').compareDays(new Date(time))), [1, 0, -2]],
    [() => calendarAt(0, 'en').get('quarter'), undefined],
  ])('%s', (call, expected) => {
    expect(call()).toEqual(expected);
  });

  test.each([
    [() => calendarAt(0, 'en').add('era', 1), /^890001 .* field/],
    [() => calendarAt(0, 'en').add('year', '1'), /^401 .* amount/],
    [() => calendarAt(0, 'en', 'chinese').add('month', 2 ** 31 - 1), /^890001 .* range/],
    [() => calendarAt(0, 'en').set(2e9, 0, 1), /^890001 .* range/],
    [() => calendarAt('1800-01-01', 'ja', 'japanese').get('era'), /^801 .* before Meiji/],
  ])('%s throws', (call, expected) => {
    expect(failureOf(call)).toMatch(expected);
  });
});

describe('TimeZone', () => {
  const { TimeZone, getTimeZone } = i18n;

  test.each([
    [undefined, 'Asia/Shanghai', 8, 'China Standard Time'],
    ['America/New_York', 'America/New_York', -5, 'Eastern Time'],
    ['Asia/Calcutta', 'Asia/Calcutta', 5.5, 'India Standard Time'],
    ['JST', 'JST', 9, 'Japan Standard Time'],
    ['GMT-330', 'GMT-03:30', -3.5, 'GMT-03:30'],
    ['asia/tokyo', 'Etc/Unknown', 0, 'GMT'],
  ])('%s', (name, id, hours, displayName) => {
    const zone = getTimeZone(name);
    expect([zone.getID(), zone.getRawOffset() / 3_600_000, zone.getDisplayName('en')]).toEqual([
      id,
      hours,
      displayName,
    ]);
  });

  test('changes of the clocks', () => {
    const zone = getTimeZone('Europe/Berlin');
    const next = zone.getZoneRules().nextTransition(Date.UTC(2026, 0));
    const time = Date.UTC(2026, 2, 29, 1);
    expect([next.getMilliseconds(), next.getOffsetBefore(), next.getOffsetAfter()]).toEqual([time, 3.6e6, 7.2e6]);
    expect([time - 1, time].map((at) => zone.isDaylightSavingTime(new Date(at)))).toEqual([false, true]);
    expect(getTimeZone('Asia/Tokyo').getZoneRules().nextTransition(0).getMilliseconds()).toBe(0);
  });

  test('cities', () => {
    const names = ['zh-CN', 'zh-Hant', 'en'].map((locale) => TimeZone.getCityDisplayName('Tel Aviv', locale));
    expect(names).toEqual(['特拉维夫 (以色列)', 'Tel Aviv (Israel)', 'Tel Aviv (Israel)']);
    expect(TimeZone.getTimezoneFromCity('Brasília').getID()).toBe('America/Sao_Paulo');
    configureDevice({ locale: 'en-US' });
    const items = i18n.SystemLocaleManager.getTimeZoneCityItemArray();
    expect(items.map(({ cityId }) => cityId).sort()).toEqual(TimeZone.getAvailableZoneCityIDs());
    expect(items[0]).toMatchObject({ cityDisplayName: 'Adak (United States)', rawOffset: -36e6 });
    expect(failureOf(() => items[0].latitude)).toMatch(/^801 /);
  });

  test("the app's own zone", () => {
    TimeZone.setAppDefaultTimeZoneById('Asia/Tokyo');
    expect(getTimeZone().getID()).toBe('Asia/Tokyo');
    expect(failureOf(() => TimeZone.setAppDefaultTimeZoneById('Mars'))).toMatch(/^8900001 /);
  });
});
