// Faults of the oracle in dates of any calendar. compare.js says what an excuse is.
import { mapText } from '../calls.js';
import { olderZones } from './zones.js';

const overriddenHourCycle = {
  reason: 'V8 lets -u-hc- change the pattern, although an option overrides it',
  cap: 0.2,
  examples: [
    'new Intl.DateTimeFormat("ta-u-hc-h24", {"timeZone":"UTC","timeStyle":"medium","hour12":false}).format(0)',
  ],
  covers({ locale, options: { hour12, hourCycle } }) {
    const [, inTag] = locale.split('-u-hc-');
    return inTag !== undefined && (hour12 !== undefined || (hourCycle ?? inTag) !== inTag);
  },
  expected: (call, ask) => ask({ ...call, locale: call.locale.replace(/-u-hc-\w+/, '') }),
};

const marksForDevelopers = {
  reason: 'ICU puts marks for developers around a period of the day or a fraction that it appends',
  cap: 2.2,
  examples: ['new Intl.DateTimeFormat("en", {"timeZone":"UTC","minute":"numeric","dayPeriod":"long"}).format(1e7)'],
  covers: ({ options }) => 'dayPeriod' in options || 'fractionalSecondDigits' in options,
  expected: (call, ask) => mapText(ask(call), (text) => text.replace(/├[^:]*: |┤/g, '')),
};

const strayAzerbaijani = {
  reason: 'ICU puts the words for "standard decimal" before each Arabic number in Azerbaijani',
  cap: 0.1,
  examples: ['new Intl.DateTimeFormat("az", {"numberingSystem":"arab"}).format(1e12)'],
  covers: ({ locale, options }) => /^az\b/.test(locale) && options.numberingSystem === 'arab',
  expected: (call, ask) => mapText(ask(call), (text) => text.replace(/standart\sonluq\skəsr/g, '')),
};

const oneTimeTwice = {
  reason: 'V8 shows one time twice, where the ends differ by less than the digits shown',
  cap: 0.4,
  examples: ['new Intl.DateTimeFormat("en", {"second":"numeric","fractionalSecondDigits":1}).formatRange(110, 120)'],
  covers({ options: { fractionalSecondDigits }, values: [start, end] }) {
    const unit = 10 ** (3 - fractionalSecondDigits);
    return Math.floor(start / unit) === Math.floor(end / unit);
  },
  expected: (call, ask) => ask({ ...call, values: [call.values[0], call.values[0]] }),
};

export const dateExcuses = [overriddenHourCycle, olderZones, marksForDevelopers, strayAzerbaijani];
export const dateRangeExcuses = [oneTimeTwice, ...dateExcuses];
