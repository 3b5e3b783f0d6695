// Small faults that a service could have. Each changes what one method returns, in the calls that `when` picks.
import { Intl as anyintl } from 'anyintl';
import { mapText } from './calls.js';

const garbage = (result) => mapText(result, () => 'GARBAGE');
const replacing = (pattern, replacement) => (result) => mapText(result, (text) => text.replace(pattern, replacement));
const FORMATS = ['format', 'formatToParts'];
const RANGES = ['formatRange', 'formatRangeToParts'];

const ofDates = { suite: 'dates', service: 'DateTimeFormat', members: FORMATS };
const ofNumbers = { suite: 'numbers', service: 'NumberFormat', members: FORMATS };

export const BREAKAGES = {
  'garbage for dates from 2026 on': {
    ...ofDates,
    when: (_, time) => time >= Date.UTC(2026, 0),
    change: garbage,
  },
  'the old winter time in Winnipeg alone': {
    ...ofDates,
    when: ({ timeZone }, time) => timeZone === 'America/Winnipeg' && time >= Date.UTC(2026, 10),
    change: (_, again, time) => again(time - 3_600_000),
  },
  'garbage where ICU has its marks': {
    ...ofDates,
    when: ({ fractionalSecondDigits, second }) => fractionalSecondDigits && !second,
    change: garbage,
  },
  'garbage for Chinese dates': {
    ...ofDates,
    suite: 'other-calendars',
    when: ({ calendar }) => calendar === 'chinese',
    change: garbage,
  },
  'one Chinese month two days late': {
    ...ofDates,
    suite: 'other-calendars',
    when: ({ calendar }, time) => calendar === 'chinese' && time >= Date.UTC(2027, 1, 6) && time < Date.UTC(2027, 2, 8),
    change: (_, again, time) => again(time - 2 * 86_400_000),
  },
  'a hyphen for the dash between long months': {
    ...ofDates,
    suite: 'date-ranges',
    members: RANGES,
    when: ({ month }) => month === 'long',
    change: replacing('–', '-'),
  },
  'rounding toward zero for floor': {
    ...ofNumbers,
    when: ({ roundingMode }) => roundingMode === 'floor',
    change: (_, again, value) => again(value, { roundingMode: 'trunc' }),
  },
  'garbage for percent-per-…': {
    ...ofNumbers,
    when: ({ unit }) => unit?.startsWith('percent-per-'),
    change: garbage,
  },
  'garbage for a large number that is rounded to an increment': {
    ...ofNumbers,
    when: ({ roundingIncrement }, value) => roundingIncrement > 1 && Math.abs(Number(value)) > 1e13,
    change: garbage,
  },
  'no sign of approximation': {
    ...ofNumbers,
    suite: 'number-ranges',
    members: RANGES,
    change: replacing('~', ''),
  },
  'the plural of a number above 2^53 is always "one"': {
    suite: 'plurals',
    service: 'PluralRules',
    members: ['select'],
    when: (_, value) => Math.abs(value) > 2 ** 53,
    change: () => 'one',
  },
  'variants in capitals': {
    suite: 'locale',
    service: 'Locale',
    members: ['variants'],
    change: (variants) => variants?.toUpperCase(),
  },
  'upper case never first': {
    suite: 'collator',
    service: 'Collator',
    members: ['compare'],
    when: ({ caseFirst }) => caseFirst === 'upper',
    change: (_, again, ...texts) => again(...texts, { caseFirst: 'false' }),
  },
  'minus zero in the future': {
    suite: 'relative-times',
    service: 'RelativeTimeFormat',
    members: FORMATS,
    when: (_, value) => Object.is(value, -0),
    change: (_, again, _value, unit) => again(0, unit),
  },
  'Spanish "y" before an i': {
    suite: 'lists',
    service: 'ListFormat',
    members: FORMATS,
    when: ({ locale }) => locale.startsWith('es'),
    change: replacing(' e ', ' y '),
  },
  'no names of dialects': {
    suite: 'display-names',
    service: 'DisplayNames',
    members: ['of'],
    when: ({ languageDisplay }) => languageDisplay === 'dialect',
    change: (_, again, code) => again(code, { languageDisplay: 'standard' }),
  },
  'garbage for durations in Montenegro': {
    suite: 'durations',
    service: 'DurationFormat',
    members: FORMATS,
    when: ({ locale }) => locale.startsWith('sr-Cyrl-ME'),
    change: garbage,
  },
  'no dictionary for Lao': {
    suite: 'segmenter',
    service: 'Segmenter',
    members: ['segment'],
    when: ({ granularity }, text) => granularity === 'word' && /[\u0e80-\u0eff]/.test(text),
    change: (_, again, text) => again(text, { granularity: 'grapheme' }),
  },
};

/**
 * Breaks the package's own class, and gives the function that mends it. `change` gets the result, a function that makes
 * the call again, and the arguments. That function takes other arguments, and after them any options to change.
 */
export function applyBreakage({ service, members, when = () => true, change }) {
  const Service = anyintl[service];
  const sound = Object.getOwnPropertyDescriptors(Service.prototype);
  for (const member of members) {
    const read = (instance) =>
      sound[member].get ? sound[member].get.call(instance) : sound[member].value.bind(instance);
    const broken = (instance, values) => {
      const options = instance.resolvedOptions();
      const result = read(instance)(...values);
      const again = (...others) => {
        const changed = others[values.length];
        const other = changed ? new Service(options.locale, { ...options, ...changed }) : instance;
        return read(other)(...others.slice(0, values.length));
      };
      return when(options, ...values) ? change(result, again, ...values) : result;
    };
    Object.defineProperty(Service.prototype, member, {
      get() {
        return typeof read(this) === 'function' ? (...values) => broken(this, values) : change(read(this));
      },
    });
  }
  return () => Object.defineProperties(Service.prototype, sound);
}
