// The oracle has the time zones of release 2026a. compare.js says what an excuse is.
import { mapText, valueOfPart, withOptions } from '../calls.js';

const LAST_SUMMER = Date.UTC(2025, 6);
const LAST_RAMADAN = Date.UTC(2025, 2, 15);

/** Zones that keep one offset from some time on: that time, a zone with that offset, and a time when they had it before. */
const REVISED = {
  'America/Vancouver': { from: '2026-11-01T09:00Z', standIn: 'Etc/GMT+7', namedAsAt: LAST_SUMMER },
  'America/Edmonton': { from: '2026-11-01T08:00Z', standIn: 'Etc/GMT+6', namedAsAt: LAST_SUMMER },
  'America/Inuvik': { from: '2026-11-01T08:00Z', standIn: 'Etc/GMT+6', namedAsAt: LAST_SUMMER },
  'America/Winnipeg': { from: '2026-11-01T07:00Z', standIn: 'Etc/GMT+5', namedAsAt: LAST_SUMMER },
  'Africa/Casablanca': { from: '2026-09-20T01:00Z', standIn: 'Etc/GMT', namedAsAt: LAST_RAMADAN },
  'Africa/El_Aaiun': { from: '2026-09-20T01:00Z', standIn: 'Etc/GMT', namedAsAt: LAST_RAMADAN },
};

const NAME_OF_STYLE = { full: 'long', long: 'short' };

export const olderZones = {
  reason: "the oracle's time zone data is older, for western Canada, Morocco and Western Sahara",
  cap: 0.4,
  examples: Object.entries(REVISED).map(([timeZone, { from }]) => {
    const options = { timeZone, dateStyle: 'medium', timeStyle: 'full' };
    return `new Intl.DateTimeFormat("en", ${JSON.stringify(options)}).format(${Date.parse(from)})`;
  }),
  // A generic name in Canada depends on what other zones do that day, which the oracle cannot be asked.
  covers: ({ options: { timeZone, timeZoneName }, values }) =>
    timeZone in REVISED &&
    values[0] >= Date.parse(REVISED[timeZone].from) &&
    !(timeZone.startsWith('America/') && timeZoneName?.endsWith('Generic')),
  expected(call, ask) {
    const { timeZone, numberingSystem, timeStyle, timeZoneName = NAME_OF_STYLE[timeStyle] } = call.options;
    const { standIn, namedAsAt } = REVISED[timeZone];
    const result = ask(withOptions(call, { timeZone: standIn }));
    if (timeZoneName === undefined) return result;
    const [standInName, name] = [standIn, timeZone].map((zone) => {
      const options = { timeZone: zone, timeZoneName, numberingSystem, hour: 'numeric' };
      return valueOfPart(new Intl.DateTimeFormat(call.locale, options).formatToParts(namedAsAt), 'timeZoneName');
    });
    return mapText(result, (text) => text.replaceAll(standInName, name));
  },
};
