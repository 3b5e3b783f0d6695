import { describe, expect, test } from 'vitest';
import { folderOf, translatedSample } from '../translate/helpers.js';
import { anyintl } from './helpers.js';

function check(messages, syntax = 'icu') {
  const files = Object.fromEntries(Object.entries(messages).map(([name, content]) => [`${name}.json`, content]));
  const { status, stdout } = anyintl(folderOf(files), ['check', '.', '--format', 'json', '--syntax', syntax]);
  const { findings } = JSON.parse(stdout);
  expect(status).toBe(findings.length ? 1 : 0);
  return findings.map(
    ({ file, line, column, code, message }) => `${file.replace('\\', '/')}:${line}:${column} ${code}: ${message}`,
  );
}

const files = '{n, plural, one {# file} other {# files}}';
const r = (config, translation) => ({ config, translation });

describe('finds', () => {
  test.each([
    [
      'icu',
      { en: { a: '{n,\u00a0number}' } },
      [
        'en.json:2:12 syntax: Expected number, date, time, plural, selectordinal or select; U+00A0 stands where a plain space should',
      ],
    ],
    ['icu', { en: { a: 'Hi {name' } }, ["en.json:2:12 syntax: Expected a closing '}'"]],
    [
      'icu',
      { en: { a: '{{name}}' } },
      ["en.json:2:9 syntax: Expected a placeholder such as {name}; {{name}} needs the syntax 'i18next'"],
    ],
    [
      'icu',
      { en: { a: 'x', b: 'y' }, de: { a: '', c: 'z' } },
      [
        'de.json:1:1 missing-key: Missing: not translated',
        'de.json:2:3 missing-key: Missing: not translated',
        'de.json:3:3 unused-key: Left over: en has no such key',
      ],
    ],
    [
      'icu',
      { en: { a: '{name}' }, de: { a: 'Hi {Name}' } },
      [
        'de.json:2:3 placeholder: {name} of the source is missing',
        'de.json:2:12 placeholder: {Name} is not in the source',
      ],
    ],
    [
      'icu',
      { en: { a: '<b>x</b>' }, de: { a: '<b>x<i/>' } },
      ['de.json:2:3 tag: Markup of the source is missing: </b>', 'de.json:2:3 tag: Markup is not in the source: <i>'],
    ],
    [
      'icu',
      { en: { a: files }, pl: { a: '{n, plural, one {#} many {#} other {#}}' } },
      ['pl.json:2:9 missing-form: pl needs `few`: 2, 3, 4, 22'],
    ],
    [
      'icu',
      { en: { a: files }, uk: { a: '{n, plural, =1 {#} few {#} many {#} other {#}}' } },
      ['uk.json:2:9 missing-form: uk needs `one`: 21, 31, 41, 51'],
    ],
    [
      'icu',
      { en: { a: files }, ja: { a: files } },
      ['ja.json:2:9 unreachable-form: `one` is never chosen: ja has other'],
    ],
    [
      'icu',
      { en: { a: '{x}' }, fr: { a: "l'{x}" } },
      ["fr.json:2:10 apostrophe: This apostrophe turns {x} into text: write '' or ’"],
    ],
    [
      'icu',
      { en: { a: "Delete '{x}'?" }, de: { a: '„{x}“ löschen?' } },
      ["en.json:2:16 apostrophe: This apostrophe turns {x} into text: write '' or ’"],
    ],
    [
      'icu',
      { en: { a: "'{x}'" }, de: { a: '{x}' }, ko: { a: "'{x}'" } },
      ['en', 'ko'].map((name) => `${name}.json:2:9 apostrophe: This apostrophe turns {x} into text: write '' or ’`),
    ],
    [
      'icu',
      { en: { a: "'{x}'" }, de: { a: '{x}' }, fr: { a: "'{x}'" }, ko: { a: "'{x}'" } },
      ['de.json:2:9 placeholder: {x} is not in the source'],
    ],
    [
      'icu',
      { en: { a: 'x' }, de: '{"a": ', fr: { a: '{' } },
      ['de.json:1:7 invalid-file: Expected a value', "fr.json:2:9 syntax: Expected a closing '}'"],
    ],
    ['i18next', { en: { a: 'Hi {{name}' } }, ["en.json:2:12 syntax: Expected a closing '}}'"]],
    [
      'i18next',
      { en: { a_one: '1', a_other: '{{count}}' }, cs: { a_one: '1', a_two: '2', a_other: '{{count}}' } },
      [
        'cs.json:2:3 missing-form: cs needs `few`: 2, 3, 4',
        'cs.json:3:3 unreachable-form: `two` is never chosen: cs has one, few, many, other',
      ],
    ],
    [
      'i18next',
      { 'en/app': { a: '$t(b)', b: '$t(a)', c: 'x $t(d)' } },
      [
        'en/app.json:2:9 cycle: The references form a cycle: app.a → app.b → app.a',
        "en/app.json:4:11 missing-reference: It refers to 'd', which does not exist",
      ],
    ],
    [
      'icu',
      { en: r({ plural: 'n == 1 ~ 1, TRUE ~ 2' }, { a: ['x'], b: ['x', 'y', 'z'] }) },
      [
        'en.json:6:5 missing-form: en needs form 2: 0, 2, 3, 4',
        'en.json:12:7 unreachable-form: Form 3 is never chosen in en',
      ],
    ],
  ])('%s %j', (syntax, messages, want) => expect(check(messages, syntax)).toEqual(want));
});

describe('raises no false alarm for', () => {
  test.each([
    ['inherited keys', 'icu', { en: { a: 'x', b: 'y' }, 'en-GB': {}, es: { a: 'x', b: 'y' }, 'es-MX': { a: 'x' } }],
    [
      'exact cases, millions and fractions',
      'icu',
      {
        en: { a: '{n, plural, =1 {one} other {#}}' },
        fr: { a: '{n, plural, =1 {un} other {#}}' },
        cs: { a: '{n, plural, one {#} few {#} other {#}}' },
      },
    ],
    [
      'a language that needs no plural or select',
      'icu',
      { en: { a: `{g, select, other {${files}}}` }, ja: { a: '{n}' } },
    ],
    ['a language that CLDR lacks', 'icu', { en: { a: files }, tlh: { a: '{n, plural, other {#}}' } }],
    ['a language whose plural rules CLDR lacks', 'icu', { en: { a: files }, oc: { a: files } }],
    ['braces quoted on purpose', 'icu', { en: { a: "Write '{name}'" }, de: { a: "Schreibe '{name}'" } }],
    ['words in angle brackets, and line breaks', 'icu', { en: { a: '<none><br></br>' }, de: { a: '<keine><br/>' } }],
    ['texts as keys', 'i18next', { en: { Save: '' }, de: { Save: 'Sichern' } }],
    [
      'keys that only look like plurals',
      'i18next',
      {
        en: { step_one: 'a', step_two: 'b', reason_other: 'c' },
        ja: { step_one: 'a', step_two: 'b', reason_other: 'c' },
      },
    ],
    [
      'the forms of another language',
      'i18next',
      {
        en: { a: '{{count}}', a_plural: '{{count}}' },
        ja: { a: '{{count}}' },
        pl: { a_zero: '0', a_one: '1', a_few: '{{count}}', a_many: '{{count}}' },
      },
    ],
    ['a context of its own', 'i18next', { en: { a: 'x', a_male: 'y' }, de: { a: 'x', a_male: 'y', a_female: 'z' } }],
    ['a reference written out', 'i18next', { en: { a: '$t(b)', b: '{{x}}' }, de: { a: '{{x}}', b: '{{x}}' } }],
    ['a form that uses another', 'i18next', { en: { a_one: 'cat', a_other: '$t(a, {"count": 1})s $t(a_one)' } }],
    ['a folder with no English', 'icu', { de: { a: 'x' }, fr: { a: 'x' } }],
  ])('%s', (_, syntax, messages) => expect(check(messages, syntax)).toEqual([]));
});

test('the text ends with coverage, and has no colour in a pipe', () => {
  expect(anyintl(translatedSample, ['check', '.']).stdout).toBe(`\
pl.json:3:3: pl-PL 'van': Missing: not translated [missing-key]
pl.json:3:3: pl-PL 'loaded': Missing: not translated [missing-key]

2 findings. The source language is en-US.

Locale  Translated  Coverage  Findings
en-GB          6/6      100%         0
en-US          6/6      100%         0
pl-PL          4/6     66.6%         2
`);
});

test('a key cannot add a workflow command or a terminal escape', () => {
  const folder = folderOf({ 'en.json': {}, 'de.json': { '5%\n::stop\x1b': 'x' } });
  expect(anyintl(folder, ['check', '.', '--format', 'github']).stdout.split('\n')[0]).toBe(
    "::error file=de.json,line=2,col=3,title=unused-key::de '5%25%0A::stop\\x1b': Left over: en has no such key",
  );
});

test('10 locales of 20,000 keys are checked in little memory', () => {
  const messages = JSON.stringify(
    Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`key${i}`, i % 4 ? `Text ${i}` : `{name} ${i}`])),
  );
  const folder = folderOf(
    Object.fromEntries('en de fr es it nl sv da fi el'.split(' ').map((locale) => [`${locale}.json`, messages])),
  );
  expect(anyintl(folder, ['check', '.'], ['--max-old-space-size=160'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('20000/20000'),
  });
});
