import { expect, test } from 'vitest';
import { folderOf } from '../../translate/helpers.js';
import { findingsIn } from '../helpers.js';

const days = '{n, plural, one {# day} other {# days}}';
const unread = 'Unread: {n, plural, =0 {none} other {#}}';
const role = '{r, select, admin {Boss} other {User}}';
const quote = (what) => `apostrophe: This apostrophe turns ${what} into text: write '' or ’`;

/** The source, the locale, its translation, and then the findings. */
const ICU = [
  [
    '{n, plural, one {{who} has #} other {{who} has # too}}',
    'de',
    '{n, plural, one {{who} hat #} other {hat #}}',
    'placeholder: {who} of the source is missing from `other`',
  ],
  [
    '{g, select, f {{who} left} other {{who} went}}',
    'de',
    '{g, select, f {ging} other {{who} ging}}',
    'placeholder: {who} of the source is missing from `f`',
  ],
  [
    '{n, plural, one {<b>#</b> day} other {<b>#</b> days}}',
    'de',
    '{n, plural, one {# Tag} other {<b>#</b> Tage}}',
    'tag: Markup of the source is missing from `one`: <b> </b>',
  ],
  [
    '{n, plural, =0 {Nobody} one {{who}} other {{who} and #}}',
    'de',
    '{n, plural, =0 {Keiner} one {{who}} other {{who} und #}}',
  ],
  [
    days,
    'ru',
    '{n, plural, one {1 день} few {# дня} many {# дней} other {# дня}}',
    'placeholder: {n} is missing from `one`, which ru takes for 1, 21, 31, 41',
  ],
  [days, 'ru', '{n, plural, =1 {день} one {# день} few {# дня} many {# дней} other {# дня}}'],
  [days, 'de', '{n, plural, one {ein Tag} other {# Tage}}'],
  [days, 'fr', '{n, plural, one {un jour} other {# jours}}'],
  [
    days,
    'de',
    '{n, plural, one {# Tag} other {Tage}}',
    'placeholder: {n} is missing from `other`, which de takes for 0, 2, 3, 4',
  ],
  ['<i>A</i> bit', 'it', "<i>Un po'</i> di", quote('</i>')],
  ['The <0>app</0>', 'fr', "L'<0>appli</0>", quote('<0>')],
  [days, 'fr', "{n, plural, one {d'# jour'} other {# jours}}", quote('#')],
  [days, 'it', "{n, plural, one {un po'} other {# giorni}}", "syntax: Expected a closing '}'", quote('}')],
  [
    role,
    'es',
    '{r, select, administrador {Jefe} other {Usuario}}',
    'placeholder: The case `administrador` is not in the source, which has `admin`: keywords are not translated',
  ],
  [role, 'es', '{r, select, admin {Jefe} guest {Invitado} other {Usuario}}'],
  [unread, 'pl', 'Nowe: {n, plural, =0 {brak} other {#}}'],
  [days, 'pl', 'Dni: {n, plural, other {#}}'],
  ['{n, plural, one {Season} other {Seasons}}', 'pl', '{n, plural, one {Sezon} other {Sezony}}'],
  ['{n, plural, one {# more} other {# more}}', 'de', '{n, plural, other {# mehr}}'],
  [days, 'de', '{n, plural, other {# Tage}}', 'missing-form: de needs `one`: 1'],
  [days, 'ja', '{n, plural, one {#日} other {#日}}'],
  ['{n, plural, one {<b>One</b> day} other {# days}}', 'ja', '{n, plural, other {#日}}'],
  ['{n, plural, one {<b>{who}</b>} other {# people}}', 'ja', '{n}人'],
  ['{n, plural, one {{1} and #} other {{2} and # more}}', 'ja', '{n, plural, other {{1}と#}}'],
  [days, 'uk', '{n, plural, =1 {1 день} other {Днів: #}}'],
  [days, 'de', '{n, plural, other {Noch: # Tage}}', 'missing-form: de needs `one`: 1'],
  [days, 'ja', '{n, plural, one {1日} other {#日}}'],
  [days, 'ja', '{n, plural, one {一日} other {#日}}', 'unreachable-form: `one` is never chosen: ja has other'],
  ['{x, shout}', 'de', '{x, shout}!'],
  ['{x}', 'de', '{x, schrei}', "syntax: The format 'schrei' is not in the source"],
  ['{x, number}', 'de', '{x, nubmer}', "syntax: Unknown format 'nubmer': write number"],
  ['{x, date, short}', 'de', '{x, date, kurz}', "placeholder: The format 'kurz' is not in the source"],
];

test.each(ICU.map(([source, locale, text, ...want]) => [source, locale, text, want]))(
  '%s in %s as %s',
  (source, locale, text, want) => {
    const folder = folderOf({ 'en.json': { a: source }, [`${locale}.json`]: { a: text } });
    expect(findingsIn(folder, ['.', '--syntax', 'icu'])).toEqual(want.map((line) => `${locale} a ${line}`));
  },
);

const suffixed = { a_one: '{{who}} has {{count}} day', a_other: '{{who}} has {{count}} days' };
const po = (rule, body) => `msgid ""\nmsgstr "Plural-Forms: ${rule}\\n"\n\n${body}`;
const RUSSIAN = 'nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;';

test.each([
  ['a slip in the source', { 'en.json': { a: '{x, Number}' } }, ["en a syntax: Unknown format 'Number': write number"]],
  [
    'suffixes',
    {
      'en.json': suffixed,
      'ru.json': { a_one: '{{who}} день', a_few: '{{count}} дня', a_many: '{{who}} {{count}} дней' },
    },
    [
      'ru a_one placeholder: {{count}} is missing from `one`, which ru takes for 1, 21, 31, 41',
      'ru a_few placeholder: {{who}} of the source is missing from `few`',
    ],
  ],
  [
    'an untranslated general form',
    { 'en.json': suffixed, 'de.json': { a_one: '{{who}} hat einen Tag', a_other: '' } },
    ['de a_one missing-form: de needs `other`: 0, 2, 3, 4'],
  ],
  [
    'one text for all forms',
    { 'en.json': suffixed, 'de.json': { a: '{{who}} hat {{count}} Tag' } },
    ['de a missing-form: One text stands for all counts, where de needs `other`, `one`'],
  ],
  [
    'ordinals and numbered forms',
    {
      'en.json': {
        ...suffixed,
        ...Object.fromEntries(['one', 'two', 'other'].map((form) => [`b_ordinal_${form}`, `{{count}}${form}`])),
      },
      'pl.json': {
        a_0: '{{who}} dzień',
        a_1: '{{who}} {{count}} dni',
        a_2: '{{who}} {{count}} dni',
        b_ordinal_other: '{{count}}.',
      },
    },
    ['en b_ordinal_one missing-form: en needs `few`: 3, 23, 33, 43'],
  ],
  [
    'bars',
    { 'en.json': { a: '{n} day of {who} | {n} days of {who}' }, 'de.json': { a: 'ein Tag | {n} Tage von {who}' } },
    ['de a placeholder: {who} of the source is missing from form 1'],
  ],
  [
    "forms for a rule of the app's own",
    {
      'en.json': { a: 'no days | a day | {n} days of {who}' },
      'ar.json': { a: 'صفر | يوم | يومان | {n} أيام {who} | {n} يومًا {who} | {n} يوم {who}' },
      'pl.json': { a: 'zero | dzień | {n} dni | {n} dni | {n} dnia' },
    },
    [
      expect.stringMatching(/^ar a unreachable-form: .*"ar": \["zero one two few many other"\]/),
      'pl a placeholder: {who} of the source is missing',
      expect.stringMatching(/^pl a unreachable-form: .*"pl": \["=0 one few many other"\]/),
    ],
  ],
  [
    'an end tag that closes nothing, and a singular that only spells out its count',
    {
      'en.json': { a: '<li>{{x}}</li></ul>', b_one: '1 day', b_other: '{{count}} days' },
      'ja.json': { a: '<li>{{x}}</li>', b_one: '1日', b_other: '{{count}}日' },
    },
    [],
  ],
  [
    'gettext',
    {
      'ru.po': po(
        RUSSIAN,
        'msgid "%d day"\nmsgid_plural "%d days"\nmsgstr[0] "день"\nmsgstr[1] ""\nmsgstr[2] "%d дней"\n',
      ),
    },
    [
      'ru %d day (msgstr[0]) missing-form: ru needs form 2: 2, 3, 4, 22',
      'ru %d day (msgstr[0]) placeholder: %d is missing from form 1, which ru takes for 1, 21, 31, 41',
    ],
  ],
  [
    'a context of gettext',
    { 'de.po': po('', 'msgid "Open"\nmsgstr "Öffnen"\n\nmsgctxt "state"\nmsgid "Open"\nmsgstr ""\n') },
    ["de Open missing-key: Missing: not translated for the context 'state'"],
  ],
  [
    'MessageFormat 2',
    { 'en.json': { a: 'Hi {$name}' }, 'de.json': { a: 'Hallo {$nme}' } },
    ['de a placeholder: {$name} of the source is missing', 'de a placeholder: {$nme} is not in the source'],
  ],
])('%s', (_, files, want) => expect(findingsIn(folderOf(files), ['.'])).toEqual(want));
