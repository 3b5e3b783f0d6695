/** How each of a host's services is tried. This imports no service, so an app can probe before it downloads any. */
import type { NumberFormat } from '../intl/number-format/number-format.js';
import type { NumberFormatOptions } from '../intl/number-format/options.js';
import { attempt } from '../locale-data/attempt.js';

/** The host's `Intl`, typed as if it were complete. A probe that finds otherwise may simply throw. */
export type HostIntl = typeof import('../intl/index.js');

/** A few cheap calls that tell a complete and correct service from those known to be faulty. */
export interface Probe {
  readonly name: keyof HostIntl;
  isSound(host: HostIntl): boolean;
  hasSoundBuiltIns?(): boolean;
}

/** Where only the built-ins are faulty, the service itself is still of use. */
export type Verdict = 'sound' | 'faulty built-ins' | 'faulty';

export function examine(probe: Probe, host: HostIntl): Verdict {
  if (!attempt(() => typeof host[probe.name] === 'function' && probe.isSound(host))) return 'faulty';
  return probe.hasSoundBuiltIns === undefined || attempt(probe.hasSoundBuiltIns) ? 'sound' : 'faulty built-ins';
}

function supportedBy(service: unknown, tags: string[]): string[] {
  return attempt(() => (service as HostIntl['Collator']).supportedLocalesOf(tags, { localeMatcher: 'lookup' })) ?? [];
}

/** Whether a service has a locale, or one of its parents. */
export function supports(service: unknown, tag: string): boolean {
  return supportedBy(service, [tag]).length > 0;
}

/** The same for many tags in one call. A tag that the host spells otherwise counts as missing, unless all are there. */
export function missingFrom(service: unknown, tags: string[]): string[] {
  const supported = supportedBy(service, tags);
  return supported.length === tags.length ? [] : tags.filter((tag) => supported.indexOf(tag) < 0);
}

export const collatorProbe: Probe = {
  name: 'Collator',
  isSound: (host) =>
    new host.Collator('en', { numeric: true }).compare('a2', 'A10') < 0 &&
    new host.Collator('en', { sensitivity: 'base' }).compare('á', 'A') === 0 &&
    new host.Collator('en', { caseFirst: 'upper' }).compare('A', 'a') < 0 &&
    new host.Collator('en', { ignorePunctuation: true }).compare('a-b', 'ab') === 0 &&
    // With that option Hermes on iOS keeps only the low byte of each character, which here is that of `1`.
    new host.Collator('en', { ignorePunctuation: true }).compare('б', '2') > 0 &&
    new host.Collator('sv').compare('ä', 'z') > 0,
  hasSoundBuiltIns: () =>
    'ä'.localeCompare('z', 'de') < 0 && 'ä'.localeCompare('z', 'sv') > 0 && 'I'.toLocaleLowerCase('tr') === 'ı',
};

/** 00:07:09.250 on Tuesday 2 April 2024 in New York. */
const TIME = 1712030829250;
const FIELDS =
  'weekday=Tuesday month=April day=2 year=2024 hour=00 minute=07 second=09 fractionalSecond=25 timeZoneName=GMT-4';
const MONTH_AND_DAY = { timeZone: 'UTC', month: 'long', day: 'numeric' } as const;

export const dateTimeFormatProbe: Probe = {
  name: 'DateTimeFormat',
  // Offset zones are not probed: Node 20 lacks them, and is sound in all else.
  isSound(host) {
    const format = new host.DateTimeFormat('en', {
      timeZone: 'US/Eastern',
      hourCycle: 'h23',
      weekday: 'long',
      year: 'numeric',
      month: 'long',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
      fractionalSecondDigits: 2,
      timeZoneName: 'shortOffset',
    });
    const fields = format.formatToParts(TIME).filter((part) => part.type !== 'literal');
    const { calendar, numberingSystem, hourCycle } = format.resolvedOptions();
    return (
      fields.map((part) => part.type + '=' + part.value).join(' ') === FIELDS &&
      `${calendar} ${numberingSystem} ${hourCycle}` === 'gregory latn h23' &&
      format.formatRangeToParts(TIME, TIME + 864e5)[0].source === 'startRange' &&
      new host.DateTimeFormat('de', MONTH_AND_DAY).format(TIME) === '2. April'
    );
  },
  hasSoundBuiltIns: () => new Date(TIME).toLocaleDateString('de', MONTH_AND_DAY) === '2. April',
};

export const displayNamesProbe: Probe = {
  name: 'DisplayNames',
  isSound: (host) =>
    new host.DisplayNames('de', { type: 'region' }).of('FR') === 'Frankreich' &&
    new host.DisplayNames('en', { type: 'dateTimeField' }).of('month') === 'month',
};

export const durationFormatProbe: Probe = {
  name: 'DurationFormat',
  isSound: (host) =>
    new host.DurationFormat('de', { style: 'digital' }).format({ hours: 1, seconds: 1, milliseconds: 118 }) ===
    '1:00:01,118',
};

export const getCanonicalLocalesProbe: Probe = {
  name: 'getCanonicalLocales',
  isSound: (host) => host.getCanonicalLocales(['EN-us', 'iw', 'en-US']).join() === 'en-US,he',
};

export const listFormatProbe: Probe = {
  name: 'ListFormat',
  isSound: (host) => new host.ListFormat('es').formatToParts(['padres', 'hijos'])[1].value === ' e ',
};

export const localeProbe: Probe = {
  name: 'Locale',
  isSound(host) {
    const locale = new host.Locale('zh-TW', { hourCycle: 'h23' });
    return locale.maximize().toString() === 'zh-Hant-TW-u-hc-h23' && locale.getWeekInfo().firstDay === 7;
  },
};

export const numberFormatProbe: Probe = {
  name: 'NumberFormat',
  isSound(host) {
    const english = (options: NumberFormatOptions): NumberFormat => new host.NumberFormat('en', options);
    const plain = english({});
    return (
      plain.formatToParts(1000)[1].type === 'group' &&
      plain.formatRange(1, 2) === '1–2' &&
      plain.format('12345678901234567.8') === '12,345,678,901,234,567.8' &&
      plain.resolvedOptions().numberingSystem === 'latn' &&
      english({ notation: 'compact' }).format(1234567) === '1.2M' &&
      english({ signDisplay: 'always' }).format(1) === '+1' &&
      english({ roundingMode: 'floor', maximumFractionDigits: 0 }).format(1.9) === '1' &&
      english({ style: 'unit', unit: 'kilometer' }).format(5) === '5 km' &&
      english({ style: 'unit', unit: 'hour' }).format(5) === '5 hr' &&
      new host.NumberFormat('de').format(1234.5) === '1.234,5'
    );
  },
  hasSoundBuiltIns: () => Reflect.apply(Array.prototype.toLocaleString, [1234.5], ['de']) === '1.234,5',
};

export const pluralRulesProbe: Probe = {
  name: 'PluralRules',
  isSound(host) {
    const polish = new host.PluralRules('pl');
    return (
      polish.select(5) === 'many' &&
      polish.selectRange(1, 2) === 'few' &&
      // French has had this category since CLDR 38.
      new host.PluralRules('fr').select(1e6) === 'many' &&
      new host.PluralRules('en', { type: 'ordinal' }).select(22) === 'two' &&
      new host.PluralRules('en', { minimumFractionDigits: 1 }).select(1) === 'other'
    );
  },
};

export const relativeTimeFormatProbe: Probe = {
  name: 'RelativeTimeFormat',
  isSound: (host) =>
    new host.RelativeTimeFormat('de', { numeric: 'auto' }).format(-1, 'days') === 'gestern' &&
    new host.RelativeTimeFormat('en').formatToParts(2, 'hour')[1].type === 'integer',
};

const RAINBOW_FLAG = '\u{1f3f3}\ufe0f\u200d\u{1f308}';

export const segmenterProbe: Probe = {
  name: 'Segmenter',
  isSound(host) {
    const word = new host.Segmenter('en', { granularity: 'word' }).segment("I can't.").containing(5);
    const graphemes = Array.from(new host.Segmenter('en').segment(RAINBOW_FLAG + 'e\u0301'));
    return word?.segment === "can't" && word.isWordLike === true && graphemes.length === 2;
  },
};

export const supportedValuesOfProbe: Probe = {
  name: 'supportedValuesOf',
  isSound: (host) => host.supportedValuesOf('calendar').indexOf('gregory') >= 0,
};
