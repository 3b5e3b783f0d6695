import intlCases from '../fixtures/intl.json';
import messageCases from '../translate/fixtures/messages.json';

const json = JSON.stringify;
const TIME = Date.UTC(2024, 2, 5, 14, 7, 9);

function translation({ syntax = 'icu', locale, catalog, key, values, method = '' }) {
  const options = json({ messages: { [locale]: catalog }, syntax });
  return `new Catalog(${options}).translator(${json(locale)})${method}(${json(key)}, ${json(values)})`;
}

const icu = (locale, text, values, method) => translation({ locale, catalog: { text }, key: 'text', values, method });
const i18next = (locale, catalog, values) => translation({ syntax: 'i18next', locale, catalog, key: 'k', values });
const errorOf = (code) => `(() => { try { ${code}; } catch (error) { return error.name; } })()`;

/** Calls with the right answer, for what random calls do not reach and for what engines are known to differ in. */
export const chosenCalls = [
  // QuickJS and Duktape have no `RegExp.$1`, so there is none to disturb.
  ...intlCases.map(({ code, want }) => [code.replace('RegExp.$1', "'$1' in RegExp ? RegExp.$1 : 'b))'"), want]),
  ...messageCases.map((each) => [translation(each), each.want]),

  // Built-ins
  ["(1234567.891).toLocaleString('hi')", '12,34,567.891'],
  [`new Date(${TIME}).toLocaleString('de')`, '5.3.2024, 15:07:09'],
  [`new Date(${TIME}).toLocaleDateString('ja', { dateStyle: 'long' })`, '2024年3月5日'],
  [`new Date(${TIME}).toLocaleTimeString()`, '3:07:09 PM'],
  ["[1234.5, [0.5]].toLocaleString('de')", '1.234,5,0,5'],
  ["new Float64Array([1234.5, 2]).toLocaleString('de')", '1.234,5,2'],
  ["['z', 'ä', 'a'].sort((a, b) => a.localeCompare(b, 'sv'))", ['a', 'z', 'ä']],
  ["['İI'.toLocaleLowerCase('tr'), 'άλφα'.toLocaleUpperCase('el')]", ['iı', 'ΑΛΦΑ']],
  ["['ΟΔΟΣ'.toLocaleLowerCase('en'), 'ß𐐨'.toLocaleUpperCase('en')]", ['οδος', 'SS𐐀']],

  // The shape of the classes, which lowering may change
  ["Intl.NumberFormat('de').format(0.5)", '0,5'],
  ["Intl.Collator('de') instanceof Intl.Collator", true],
  [errorOf("Intl.ListFormat('de')"), 'TypeError'],
  [errorOf('Intl.PluralRules.prototype.select.call({}, 1)'), 'TypeError'],
  ["Object.prototype.toString.call(new Intl.Locale('de'))", '[object Intl.Locale]'],
  ["Object.keys(new Intl.DateTimeFormat('de'))", []],
  ["[1, 2.5].map(new Intl.NumberFormat('fr').format)", ['1', '2,5']],
  [
    "(() => { class Price extends Intl.NumberFormat { twice(n) { return this.format(2 * n); } } return new Price('de').twice(0.25); })()",
    '0,5',
  ],
  ["new Intl.ListFormat('de').format(new Set(['a', 'b']))", 'a und b'],
  ["[...new Intl.Segmenter().segment('e\\u0301🇵🇱\\ud800')].map((each) => each.index)", [0, 2, 6]],
  ["new Intl.NumberFormat(new Intl.Locale('de', { numberingSystem: 'deva' })).format(12)", '१२'],
  [
    "['calendar', 'timeZone', 'unit'].map((key) => Intl.supportedValuesOf(key)[0])",
    ['buddhist', 'Africa/Abidjan', 'acre'],
  ],

  // Locale matching
  ["new Intl.NumberFormat('es-AR').resolvedOptions().locale", 'es-419'],
  ["new Intl.DateTimeFormat('pt-AO').resolvedOptions().locale", 'pt-PT'],
  ["new Intl.DisplayNames('zh-MO', { type: 'region' }).of('DE')", '德國'],
  ["Intl.ListFormat.supportedLocalesOf(['nl', 'de-LI', 'constructor'.slice(0, 8)])", ['de-LI']],

  // Numbers that engines print or parse in their own ways
  [
    "[1.005, 2.675, 0.615].map(new Intl.NumberFormat('en', { maximumFractionDigits: 2 }).format)",
    ['1.01', '2.68', '0.62'],
  ],
  [
    "[Number.MIN_VALUE, Number.MAX_VALUE, 1e21, 0.1 + 0.2].map(new Intl.NumberFormat('en', { notation: 'scientific', maximumSignificantDigits: 21 }).format)",
    ['5E-324', '1.7976931348623157E308', '1E21', '3.0000000000000004E-1'],
  ],
  [
    "['0x1F', '0b11', '0o17', ' 1e3\\n', '', '1_0', '-Infinity', -0].map(new Intl.NumberFormat('en').format)",
    ['31', '3', '15', '1,000', '0', 'NaN', '-∞', '-0'],
  ],
  [
    "[-8.64e15, 8.64e15].map(new Intl.DateTimeFormat('en', { era: 'short', timeZone: 'UTC' }).format)",
    ['4/20/271822 BC', '9/13/275760 AD'],
  ],

  [
    "[75394447473809.125, 586205443833023.25, 586205443833023.75].map(new Intl.NumberFormat('en').format)",
    ['75,394,447,473,809.12', '586,205,443,833,023.2', '586,205,443,833,023.8'],
  ],

  // Long input, on small stacks
  ["new Intl.ListFormat('en').formatToParts(Array(5000).fill('a')).length", 9999],
  ["new Intl.Collator('de').compare('ä'.repeat(5000) + 'a', 'ä'.repeat(5000) + 'b')", -1],
  ["Array.from(new Intl.Segmenter('en').segment('e' + '\\u0301'.repeat(5000))).length", 1],
  ["new Intl.Segmenter('th', { granularity: 'word' }).segment('ภาษาไทย'.repeat(300)).containing(2099).segment", 'ไทย'],

  // The catalog
  [icu('pl', '{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}', { n: 22 }), '22 pliki'],
  [icu('en', '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { n: 23 }), '23rd'],
  [icu('de', '{n, number, ::currency/EUR compact-short}', { n: 2500000 }), '2,5\u00a0Mio.\u00a0€'],
  [icu('de', '{d, date, ::yMMMdjm} {d, time, short}', { d: TIME }), '5. März 2024, 15:07 15:07'],
  [icu('de', '{d, date, medium}', { d: '2024-03-05T23:30:00Z' }), '6. März 2024'],
  [icu('ja', '😀 {名前} {größe}', { 名前: '李', größe: 1 }), '😀 李 1'],
  [icu('en', '<a href="/x">{name}</a>', { name: '<i>&$&' }, '.html'), '<a href="/x">&lt;i&gt;&amp;$&amp;</a>'],
  [icu('en', `${'{a, select, other {'.repeat(20)}deep${'}}'.repeat(20)}`, { a: 'x' }), 'deep'],
  [icu('en', `${'{a, select, other {'.repeat(3000)}deep${'}}'.repeat(3000)}`, { a: 'x' }), 'text'],
  [icu('en', '{broken', {}), 'text'],
  [icu('en', `${'word '.repeat(4000)}{a}`, { a: '!' }), `${'word '.repeat(4000)}!`],
  [i18next('en', { k: `${'word '.repeat(4000)}{{a}}` }, { a: '!' }), `${'word '.repeat(4000)}!`],
  [i18next('de', { k: '{{n, currency(EUR)}} {{n, relativetime}}' }, { n: 5 }), '5,00\u00a0€ in 5 Tagen'],
  [i18next('es', { k: '{{- a.b, list}}' }, { a: { b: ['padres', 'hijos'] } }), 'padres e hijos'],
  [
    "new Catalog({ messages: { en: { k: 'See <a>the <b>terms</b></a>' } } }).translator('en').rich('k', { a: (a) => ({ a }), b: (b) => ({ b }) })",
    ['See ', { a: ['the ', { b: ['terms'] }] }],
  ],
  [
    "new Catalog({ messages: { en: { k: 'Hi' }, es: { k: 'Hola' } } }).translator('nl;q=0.9, es-MX;q=0.8, en;q=0.1')('k')",
    'Hola',
  ],
  [
    `new Catalog({ messages: { pl: { config: { locale: 'pl', plural: 'n == 1 ~ 1, n %% 10 %in% 2:4 ~ 2, TRUE ~ 3' }, translation: { k: ['kot', '{.n} koty', '{.n} kotów'] } } } }).translator('pl_PL.UTF-8')('k', { count: 23 })`,
    '23 koty',
  ],
  [
    "(() => { try { trans('gone', { dict: {} }); } catch (error) { return [error instanceof TranslationError, error instanceof Error, error.name]; } })()",
    [true, true, 'TranslationError'],
  ],

  // One-call functions
  ["functions.sort(['a10', 'a2'], { numeric: true })", ['a2', 'a10']],
  ["functions.segment('One. Two.', { granularity: 'sentence', trim: true })", ['One.', 'Two.']],
  ["functions.formatDuration({ hours: 1, minutes: 2 }, { locale: 'de', style: 'long' })", '1 Stunde, 2 Minuten'],
].map(([code, want]) => ({ code, want }));
