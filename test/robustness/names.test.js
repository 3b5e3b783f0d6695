import { configure, Intl } from 'anyintl';
import * as functions from 'anyintl/functions';
import { intl } from 'anyintl/ohos';
import { operands, PluralRuleSet } from 'anyintl/plurals';
import { Catalog, trans } from 'anyintl/translate';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { setUp } from '../translate/helpers.js';
import { invoke, SERVICES } from './services.js';

vi.spyOn(console, 'warn').mockImplementation(() => {});

/** A word of the same form that means nothing to JavaScript. */
const twinOf = (name) => name.replace(/[a-z](?=_*$)/, 'q');

/** What a call gives or throws, with the word blanked in any letter case. */
function outcome(call, word) {
  let result;
  try {
    result = call(word);
  } catch (error) {
    result = String(error);
  }
  const text = JSON.stringify([result], (_, value) => (typeof value === 'function' ? 'a function' : value));
  return text.replace(new RegExp(word, 'gi'), '…');
}

const first = (table) => Object.fromEntries(Object.entries(table).map(([option, values]) => [option, values[0]]));

/** An argument of the same shape that holds the word. */
const holding = (w, arg) => (Array.isArray(arg) ? [w, w] : typeof arg === 'object' ? { ...arg, [w]: 1 } : w);

function* serviceCalls({ name, required, optional, methods }) {
  // By words, so that a segment is the name and not its letters.
  const base = { ...first(required), granularity: 'word' };
  const [args] = fc.sample(fc.record(methods), { seed: 3, numRuns: 1 });
  const use = (service) => [service.resolvedOptions(), Object.keys(methods).map((m) => invoke(service, m, args[m]))];
  for (const prefix of ['', 'en-', 'en-u-ca-', 'en-u-co-', 'en-u-nu-'])
    yield (w) => use(new Intl[name](prefix + w, base));
  yield (w) => Intl[name].supportedLocalesOf([w]);
  yield (w) => use(new Intl[name]('en', { ...base, [w]: { numberingSystem: 'thai', style: 'x' } }));
  for (const option of Object.keys({ ...required, ...optional }))
    yield (w) => use(new Intl[name]('en', { ...base, [option]: w }));
  for (const method of Object.keys(methods)) {
    yield (w) =>
      invoke(
        new Intl[name]('en', base),
        method,
        args[method].map((arg) => holding(w, arg)),
      );
    yield (w) => invoke(new Intl[name]('en', base), method, [1, w]);
  }
}

const LOCALE_OPTIONS =
  'language script region variants calendar collation firstDayOfWeek hourCycle caseFirst numberingSystem';
const OHOS_OPTIONS =
  'locale style unit unitUsage unitDisplay currency dateStyle timeZone calendar numberingSystem collation type';
const aboutLocale = (locale) => [
  [locale, locale.maximize(), locale.minimize()].map(String),
  ['Calendars', 'Collations', 'HourCycles', 'NumberingSystems', 'TimeZones', 'TextInfo', 'WeekInfo'].map((what) =>
    locale[`get${what}`](),
  ),
];
const OHOS_USES = {
  NumberFormat: (made) => made.format(1500),
  DateTimeFormat: (made) => made.format(new Date(0)),
  Collator: (made) => made.compare('a', 'b'),
  PluralRules: (made) => made.select(1),
  RelativeTimeFormat: (made) => made.format(1, 'day'),
};

const CALLS = {
  services: SERVICES.flatMap((row) => [...serviceCalls(row)]),
  'Locale and the rest of Intl': [
    ...['', 'en-', 'en-u-', 'en-u-fw-', 'en-u-rg-', 'en-t-'].map(
      (prefix) => (w) => aboutLocale(new Intl.Locale(prefix + w)),
    ),
    ...LOCALE_OPTIONS.split(' ').map((option) => (w) => aboutLocale(new Intl.Locale('en', { [option]: w }))),
    (w) => new Intl.NumberFormat('en', { style: 'unit', unit: `meter-per-${w}` }).format(1),
    Intl.getCanonicalLocales,
    Intl.supportedValuesOf,
    (w) => configure({ [w]: 'en' }),
    (w) => configure({ timeZone: w }),
  ],
  functions: Object.values(functions).flatMap((call) => [
    (w) => call([w], { type: 'language', granularity: 'word' }),
    (w) => call([w], { locale: w, granularity: 'word' }),
    (w) => call(1, w, { [w]: 1 }),
    (w) => call(1, 2, { locale: w }),
  ]),
  plurals: [
    (w) => PluralRuleSet.forLocale(w).categories,
    (w) => PluralRuleSet.forLocale('en', { type: w }),
    (w) => PluralRuleSet.forLocale('en').selectRange(w, 1),
    (w) => PluralRuleSet.forLocale('en').samples(w),
    operands,
  ],
  ohos: [
    ...Object.entries(OHOS_USES).flatMap(([name, use]) => [
      (w) => use(new intl[name](w, { [w]: 1 })),
      ...OHOS_OPTIONS.split(' ').map((option) => (w) => use(new intl[name]('en', { [option]: w }))),
    ]),
    ...['unit', 'unitUsage'].map(
      (option) => (w) =>
        new intl.NumberFormat('en', { style: 'unit', unit: 'meter', unitUsage: 'default', [option]: w }).format(2),
    ),
    (w) => new intl.RelativeTimeFormat('en').format(1, w),
    (w) => new intl.Locale(w, { calendar: w, hourCycle: w }).maximize().toString(),
  ],
  messages: [
    ...[
      ['icu', '{@} {@, number} {x, select, @ {yes} other {no}} <@>tag</@> {x, number, @} {n, plural, @ {a} other {b}}'],
      ['icu', '{n, number, ::@} {n, number, ::unit/@}'],
      ['icu', '{n, @}'],
      ['i18next', '{{@}} {{o.@}} {{@.name}} {{n, @}} {{n, number(@: 1)}} {{n, relativetime(@)}} <@/>'],
      ['i18next', '$t(@) $t(inner, {"@": "passed"}) $t(@:@)'],
      ['translated', "{trans('@')} {trans('inner', @ = x)}"],
    ].flatMap(([syntax, text]) =>
      [false, true].map((isGiven) => (w) => {
        const inner = syntax === 'i18next' ? `{{${w}}}` : '';
        const { t, errors } = setUp(
          { en: { k: text.replaceAll('@', w), inner, ...(isGiven && { [w]: 'own' }) } },
          { syntax },
        );
        const values = { x: w, n: 1, o: {}, context: w, ...(isGiven && { [w]: 5 }) };
        return [t('k', values), t.html('k', values), t.rich('k', values), t(w), t.has(w), errors.map(String)];
      }),
    ),
    (w) => {
      const { t } = setUp({ en: { k: '{{n, number(useGrouping: false)}}' } }, { syntax: 'i18next' });
      return t('k', { n: 1, formatParams: { n: { [w]: { style: 'percent' }, minimumFractionDigits: 1 } } });
    },
    (w) => new Catalog({ messages: { [w]: {} } }),
    (w) => new Catalog({ syntax: w }),
    (w) => new Catalog().translator(w).locale,
    (w) => trans(w, { dict: {} }),
    (w) => trans(w, { dict: { [w]: { en: 'own' } }, lang: w }),
    (w) => trans({ en: `{{ ${w} }}` }, { params: {} }),
    (w) => trans({ en: `{{ ${w} }}` }, { params: { [w]: 'own' } }),
  ],
};

// `valueOf` and `length` are short enough to be subtags.
describe.each(['__proto__', 'constructor', 'toString', 'valueOf', 'length'])(
  '%s is treated like any other word by',
  (name) => {
    test.each(Object.keys(CALLS))('%s', (area) => {
      const outcomes = (word) => CALLS[area].map((call) => outcome(call, word));
      const inherited = Object.getOwnPropertyDescriptors(Object.prototype);
      expect(outcomes(name)).toEqual(outcomes(twinOf(name)));
      expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(inherited);
    });
  },
);
