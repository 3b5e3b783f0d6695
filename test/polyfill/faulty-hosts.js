import { likeHermes } from '../device/hermes-intl.js';
import { MEMBERS } from './survey.js';

/** Source that makes a constructor see its arguments through `change`, a function from and to `[locales, options]`. */
const rewriting = (service, change) => `Intl.${service} = new Proxy(Intl.${service}, {
  construct: (Native, [locales, options = {}]) => new Native(...(${change})(locales, options)),
});`;
const ignoring = (service, ...names) => rewriting(service, `(locales, { ${names}, ...options }) => [locales, options]`);
const lacking = (service, ...methods) => methods.map((name) => `delete Intl.${service}.prototype.${name};`).join('');
const keepingOnly = (...members) =>
  `for (const name of Object.getOwnPropertyNames(Intl)) if (!${JSON.stringify(members)}.includes(name)) delete Intl[name];`;
const allBut = (...members) => MEMBERS.filter((name) => !members.includes(name));

/** What is reported of Hermes on iOS. Each row: the fault, its source, the service, a call and its right answer. */
const REPORTED = [
  [
    'ignores compact notation',
    ignoring('NumberFormat', 'notation'),
    'NumberFormat',
    "new Intl.NumberFormat('de', { notation: 'compact', compactDisplay: 'long' }).format(2500000)",
    '2,5 Millionen',
  ],
  [
    'ignores signDisplay',
    ignoring('NumberFormat', 'signDisplay'),
    'NumberFormat',
    "new Intl.NumberFormat('de', { signDisplay: 'exceptZero' }).format(0.5)",
    '+0,5',
  ],
  [
    'lacks NumberFormat#formatToParts',
    lacking('NumberFormat', 'formatToParts'),
    'NumberFormat',
    "new Intl.NumberFormat('de').formatToParts(0.5)[1]",
    { type: 'decimal', value: ',' },
  ],
  [
    'converts units unasked',
    `Intl.NumberFormat = new Proxy(Intl.NumberFormat, {
      construct(Native, [locales, options]) {
        if (options?.unit !== 'kilometer') return new Native(locales, options);
        const miles = new Native(locales, { ...options, unit: 'mile' });
        return { format: (value) => miles.format(value / 1.609344) };
      },
    });`,
    'NumberFormat',
    "new Intl.NumberFormat('en-US', { style: 'unit', unit: 'kilometer', unitDisplay: 'long' }).format(8)",
    '8 kilometers',
  ],
  [
    'mistypes date parts',
    `const { formatToParts } = Intl.DateTimeFormat.prototype;
    Intl.DateTimeFormat.prototype.formatToParts = function (time) {
      return formatToParts.call(this, time).map((part) => (part.type === 'weekday' ? { ...part, type: 'day' } : part));
    };`,
    'DateTimeFormat',
    "new Intl.DateTimeFormat('de', { weekday: 'long' }).formatToParts(0)",
    [{ type: 'weekday', value: 'Donnerstag' }],
  ],
  [
    'rejects US/Eastern',
    rewriting(
      'DateTimeFormat',
      "(locales, options) => [locales, options.timeZone?.startsWith('US/') ? { timeZone: 'unknown' } : options]",
    ),
    'DateTimeFormat',
    "new Intl.DateTimeFormat('de', { timeZone: 'US/Eastern', timeStyle: 'short' }).format(0)",
    '19:00',
  ],
];

/** Services as earlier editions of the standard, or earlier data, had them. */
const OUTDATED = [
  [
    'lacks number ranges',
    lacking('NumberFormat', 'formatRange', 'formatRangeToParts'),
    'NumberFormat',
    "new Intl.NumberFormat('de').formatRange(3, 5)",
    '3–5',
  ],
  [
    'ignores roundingMode',
    ignoring('NumberFormat', 'roundingMode'),
    'NumberFormat',
    "new Intl.NumberFormat('de', { roundingMode: 'ceil', maximumFractionDigits: 0 }).format(1.1)",
    '2',
  ],
  [
    'ignores the locale in Number#toLocaleString',
    'Number.prototype.toLocaleString = function () { return String(this); };',
    'NumberFormat',
    "[(1234.5).toLocaleString('de'), 1234n.toLocaleString('de')]",
    ['1.234,5', '1.234'],
  ],
  [
    'lacks date ranges',
    lacking('DateTimeFormat', 'formatRange', 'formatRangeToParts'),
    'DateTimeFormat',
    "new Intl.DateTimeFormat('de', { dateStyle: 'long' }).formatRange(0, 864e5)",
    '1.–2. Januar 1970',
  ],
  [
    'ignores hourCycle',
    ignoring('DateTimeFormat', 'hourCycle'),
    'DateTimeFormat',
    "new Intl.DateTimeFormat('en', { timeStyle: 'short', hourCycle: 'h23' }).format(0)",
    '00:00',
  ],
  [
    'ignores the locale in toLocaleDateString',
    'Date.prototype.toLocaleDateString = Date.prototype.toDateString;',
    'DateTimeFormat',
    "new Date(0).toLocaleDateString('de')",
    '1.1.1970',
  ],
  [
    'ignores numeric collation',
    ignoring('Collator', 'numeric'),
    'Collator',
    "new Intl.Collator('de', { numeric: true }).compare('9', '10')",
    -1,
  ],
  [
    'compares code units in localeCompare',
    'String.prototype.localeCompare = function (that) { return this < that ? -1 : +(this > that); };',
    'Collator',
    "'a'.localeCompare('B')",
    -1,
  ],
  [
    'lacks selectRange',
    lacking('PluralRules', 'selectRange'),
    'PluralRules',
    "new Intl.PluralRules('sl').selectRange(102, 201)",
    'few',
  ],
  [
    'has the plural rules of CLDR 37',
    `const { select } = Intl.PluralRules.prototype;
    Intl.PluralRules.prototype.select = function (value) {
      const category = select.call(this, value);
      return category === 'many' && /^(fr|es|it|pt|ca)/.test(this.resolvedOptions().locale) ? 'other' : category;
    };`,
    'PluralRules',
    "new Intl.PluralRules('fr').select(2e6)",
    'many',
  ],
  ['lacks getWeekInfo', lacking('Locale', 'getWeekInfo'), 'Locale', "new Intl.Locale('de').getWeekInfo().firstDay", 1],
  [
    'has the first edition of DisplayNames',
    rewriting(
      'DisplayNames',
      "(locales, options) => [locales, options.type === 'dateTimeField' ? { type: '' } : options]",
    ),
    'DisplayNames',
    "new Intl.DisplayNames('de', { type: 'dateTimeField' }).of('year')",
    'Jahr',
  ],
  [
    'lacks RelativeTimeFormat#formatToParts',
    lacking('RelativeTimeFormat', 'formatToParts'),
    'RelativeTimeFormat',
    "new Intl.RelativeTimeFormat('de').formatToParts(3, 'day').length",
    3,
  ],
  [
    'lacks ListFormat#formatToParts',
    lacking('ListFormat', 'formatToParts'),
    'ListFormat',
    "new Intl.ListFormat('de').formatToParts(['a', 'b'])[1].value",
    ' und ',
  ],
  [
    'ignores the style of a duration',
    ignoring('DurationFormat', 'style'),
    'DurationFormat',
    "new Intl.DurationFormat('de', { style: 'long' }).format({ hours: 2 })",
    '2 Stunden',
  ],
  [
    'finds only graphemes',
    ignoring('Segmenter', 'granularity'),
    'Segmenter',
    "new Intl.Segmenter('de', { granularity: 'word' }).segment('ja, gut').containing(4).segment",
    'gut',
  ],
  [
    'keeps deprecated language codes',
    'Intl.getCanonicalLocales = (locales) => [].concat(locales);',
    'getCanonicalLocales',
    "Intl.getCanonicalLocales('in')",
    ['id'],
  ],
];

const HERMES_MEMBERS = ['Collator', 'DateTimeFormat', 'NumberFormat', 'getCanonicalLocales'];
const WITH_LOCALE_DATA = allBut('Locale', 'Segmenter', 'getCanonicalLocales', 'supportedValuesOf');

/** Whole hosts. The third column lists everything that must be replaced. */
const PARTIAL = [
  [
    'is like Hermes on iOS',
    [keepingOnly(...HERMES_MEMBERS), ...REPORTED.map(([, damage]) => `{ ${damage} }`)].join('\n'),
    allBut('Collator', 'getCanonicalLocales'),
    `['ä', 'z'].sort(new Intl.Collator(new Intl.Locale('sv')).compare)
      .concat((2500).toLocaleString(new Intl.Locale('de'), { signDisplay: 'always' }))`,
    ['z', 'ä', '+2.500'],
  ],
  [
    'follows the source of Hermes for Android',
    likeHermes('android'),
    allBut('Collator', 'getCanonicalLocales'),
    "new Intl.NumberFormat('de', { roundingMode: 'floor', maximumFractionDigits: 0 }).format(1.9)",
    '1',
  ],
  [
    'follows the source of Hermes for iOS',
    likeHermes('ios'),
    MEMBERS,
    "[new Intl.Collator('de', { ignorePunctuation: true }).compare('б', 'b'), Intl.getCanonicalLocales('iw')]",
    [1, ['he']],
  ],
  [
    'has only the three services of the first edition',
    keepingOnly('Collator', 'DateTimeFormat', 'NumberFormat'),
    allBut('Collator', 'DateTimeFormat', 'NumberFormat'),
    "[new Intl.RelativeTimeFormat('de').format(1000, 'day'), new Date(0).toLocaleDateString(new Intl.Locale('de'))]",
    ['in 1.000 Tagen', '1.1.1970'],
  ],
  [
    'has only English, as a small ICU has',
    WITH_LOCALE_DATA.map((service) => rewriting(service, "(_, options) => ['en', options]")).join('') +
      `for (const [{ prototype }, name, at] of [[Number, 'toLocaleString', 0], [Date, 'toLocaleDateString', 0], [String, 'localeCompare', 1]]) {
        prototype[name] = new Proxy(prototype[name], { apply: (native, self, list) => native.apply(self, Object.assign(list, { [at]: 'en' })) });
      }`,
    WITH_LOCALE_DATA,
    "[new Intl.ListFormat('de').format(['a', 'b']), 'ä'.localeCompare('z', 'sv')]",
    ['a und b', 1],
  ],
  ['has an empty Intl', 'globalThis.Intl = {};', MEMBERS, "new Intl.PluralRules('pl').select(5)", 'many'],
  ['has null for Intl', 'globalThis.Intl = null;', MEMBERS, "new Intl.PluralRules('pl').select(5)", 'many'],
  [
    'has constructors that throw, as when its data is missing',
    "for (const name of Object.getOwnPropertyNames(Intl)) Intl[name] = function () { throw new Error('no data'); };",
    MEMBERS,
    'new Intl.DateTimeFormat().format(0)',
    '1/1/1970',
  ],
  [
    'throws when a service is read',
    "Object.defineProperty(Intl, 'Segmenter', { get() { throw new Error('not linked'); } });",
    'Segmenter',
    "[...new Intl.Segmenter().segment('🇵🇱!')].length",
    2,
  ],
  ...MEMBERS.map((name) => [`lacks ${name}`, `delete Intl.${name};`, name, `typeof Intl.${name}`, 'function']),
];

export const faultyHosts = [...REPORTED, ...OUTDATED, ...PARTIAL].map(([fault, damage, members, call, want]) => ({
  fault,
  damage,
  members: [members].flat(),
  call,
  want,
}));
