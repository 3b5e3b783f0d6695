import { DateTimeFormat } from 'anyintl';
import locales from 'cldr-core/availableLocales.json' with { type: 'json' };
import { expect, test } from 'vitest';

const CALENDARS =
  'buddhist chinese coptic dangi ethioaa ethiopic gregory hebrew indian islamic-civil iso8601 japanese persian roc';
const OPTIONS = [
  { dateStyle: 'full', timeStyle: 'full' },
  { dateStyle: 'short' },
  { era: 'narrow', year: 'numeric', month: 'short', day: 'numeric', timeZoneName: 'longGeneric' },
  { hour: 'numeric', hour12: true, dayPeriod: 'long', timeZoneName: 'longOffset' },
];
// A Chinese leap month, Adar II, and the Coptic thirteenth month.
const TIMES = [Date.UTC(2020, 4, 25, 17), Date.UTC(2024, 2, 15, 5), Date.UTC(2024, 8, 8, 23)];

test.each(CALENDARS.split(' '))('every locale has all that it needs for %s', (calendar) => {
  const faults = [];
  for (const locale of locales.availableLocales.full) {
    for (const options of OPTIONS) {
      const format = new DateTimeFormat(locale, { ...options, calendar, timeZone: 'America/Indiana/Knox' });
      const parts = [
        ...TIMES.flatMap((time) => format.formatToParts(time)),
        ...format.formatRangeToParts(TIMES[1], TIMES[2]),
      ];
      const fault = parts.find(({ type, value }) => !type || !value || /undefined|NaN|\{\d\}/.test(value));
      if (fault) faults.push({ locale, options, fault });
    }
  }
  expect(faults.slice(0, 5)).toEqual([]);
});
