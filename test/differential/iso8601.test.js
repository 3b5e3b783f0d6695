import { expect, test } from 'vitest';
import { bundleApp, importsOf } from '../../tools/bundle.js';
import { engines } from '../engines/engines.js';

// The calls that suites/dates.js cannot put to the oracle. Chromium has the eras that CLDR gives this calendar.
const LOCALES = ['en', 'de', 'ru', 'ja', 'th', 'hi'];
const OPTIONS = [
  ...['full', 'long', 'medium', 'short'].map((dateStyle) => ({ dateStyle })),
  ...['narrow', 'short', 'long'].flatMap((width) => [
    { era: width },
    { era: width, year: 'numeric' },
    { month: width },
    { era: width, year: 'numeric', month: width, day: 'numeric' },
  ]),
];
const TIMES = [Date.UTC(2024, 2, 15), Date.UTC(-43, 9, 1)];

const APP = `
  ${importsOf(LOCALES.map((locale) => `anyintl/locale/${locale}/date-time-format`))}
  import { DateTimeFormat } from 'anyintl';
  const [locales, optionSets, times] = ${JSON.stringify([LOCALES, OPTIONS, TIMES])};
  const resultsOf = (Format) => locales.flatMap((locale) => optionSets.flatMap((options) =>
    times.map(new Format(locale, { calendar: 'iso8601', timeZone: 'UTC', ...options }).format)));
  print(JSON.stringify([DateTimeFormat, Intl.DateTimeFormat].map(resultsOf)));`;

const { isSkipped, run } = engines.Chromium;

test.skipIf(isSkipped)("eras and months in iso8601 are Chromium's", { timeout: 300_000 }, async () => {
  const [ours, chromium] = JSON.parse(await run(await bundleApp(APP)));
  expect(ours).toEqual(chromium);
  expect(ours).toContain('AD 2024-03-15');
});
