import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
// The command would spend all its time on starting.
import { findCountryNames } from '../../../dist/project/country-names.js';
import { FINDING_CODES } from '../../../dist/project/finding-codes.js';
import { openProject } from '../../../dist/project/project.js';
import { checkProject } from '../../../dist/tooling/check/check-project.js';
import { findWrongSyntax } from '../../../dist/tooling/check/wrong-syntax.js';
import { Compiler } from '../../../dist/tooling/compile/compiler.js';
import { initProject } from '../../../dist/tooling/init/init.js';
import { folderOf } from '../../translate/helpers.js';
import { appOf, inLocales } from '../compile/helpers.js';
import { anyintl } from '../helpers.js';

const ONE_FORM =
  'msgid ""\nmsgstr "Plural-Forms: nplurals=1; plural=0;\\n"\n\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] "%d 件"\n';
const TABLES = '{n, plural, one {# table} other {# tables}}';
const FILES = {
  'en.json': { a: '{n} file | {n} files' },
  'pl.json': { a: 'brak | {n} plik | {n} pliki | {n} plików' },
};
const pluralForms = { pl: ['=0 one few many'] };
const variants = (match, ...declarations) => [{ declarations: ['local n = count: plural', ...declarations], match }];

test.each([
  [{ 'ja.po': ONE_FORM }, {}, []],
  [{ 'ja.po': `${ONE_FORM}msgstr[1] "%d 個"\n` }, {}, [/unreachable-form: `msgstr\[1\]` is never chosen/]],
  [FILES, {}, [/unreachable-form: .*"pluralForms": \{ "pl": \["=0 one few many"\] \}/]],
  [FILES, { pluralForms }, []],
  [{ ...FILES, 'pl.json': { a: '{n} plik | {n} pliki | {n} plików' } }, {}, [/\["one few many"\]/]],
  [{ ...FILES, 'pl.json': { a: '{n} plików | {n} plik | {n} plików' } }, {}, []],
  [
    { 'en.json': { a: TABLES }, 'de.json': { a: '{n, plural, one {# Tisch} other {# Tische}} }]}]},' } },
    {},
    [/'\}' has no partner/],
  ],
  [{ 'en.json': { a: 'Hi {{name}}' }, 'de.json': { a: 'Hallo {{name}}}' } }, {}, [/'\}' has no partner/]],
  [{ 'en.json': { a: 'Type }', b: 'x' }, 'de.json': { a: 'Tippe }', b: "'}'" } }, {}, []],
  [
    { 'en.json': { a: TABLES }, 'de.json': { a: '{n, plural, one {# Tisch}}' } },
    { syntax: 'lingui' },
    [/de needs `other`/],
  ],
  [
    { 'en.json': { a: TABLES }, 'pl.json': { a: '{n, plural, one {# a} few {# b} many {# c}}' } },
    { syntax: 'lingui' },
    [],
  ],
  [
    {
      'app_en.arb': { a: '{n, plural, zero{none} =1{one} other{{n} x}}' },
      'app_ja.arb': { a: '{n, plural, one{一} other{{n} y}}' },
    },
    {},
    [],
  ],
  [
    {
      'en.yml':
        'en:\n  a: { zero: none, one: a day, other: "%{count} days" }\n  b: { book: B, other: O }\n  c: Hi %{name}',
      'pl.yml':
        'pl:\n  a: { one: dzień, few: "%{count} dni", other: "%{count} dnia" }\n  b: { book: B, other: O }\n  c: Hej % {name}',
    },
    {},
    [/pl needs `many`/, /%\{name\} of the source is missing/],
  ],
  [
    {
      'en.json': { a: variants({ 'n=one': 'a day', 'n=other': '{count} days', 'n=*': '?{count}' }), b: '{#b}x{/b}' },
      'pl.json': { a: variants({ 'n=one': 'dzień', 'n=few': '{count} dni', 'n=other': '{count} dnia' }), b: 'x' },
    },
    {},
    [/pl needs `many`/, /tag: .*<b>/],
  ],
  [
    { 'de.po': 'msgid ""\nmsgstr "X-Message-Key: msgctxt\\n"\n\nmsgctxt "k"\nmsgid "Hi {name}"\nmsgstr "Hallo"\n' },
    {},
    [/^k placeholder: \{name\} of the source is missing/],
  ],
])('check of %j with %j', async (files, config, expected) => {
  const project = await openProject({ locales: folderOf(files), ...config });
  const { findings } = checkProject(project, { codes: new Set(FINDING_CODES) });
  expect(findings.map(({ key, code, message }) => `${key} ${code}: ${message}`)).toEqual(
    expected.map((own) => expect.stringMatching(own)),
  );
});

test.each([
  [FILES, { pluralForms }, 'pl', 5, '5 plików'],
  [FILES, {}, 'en', 0, '0 files'],
  [{ 'en/messages.json': { a: { message: 'Hi $1' } } }, {}, 'en', 'Kim', 'Hi Kim'],
  [{ 'en.po': '#, python-brace-format\nmsgid "a"\nmsgstr "{p:,.1f}"' }, {}, 'en', { p: 1200 }, '1,200.0'],
  [{ 'en.yml': 'en:\n  a: { one: x, other: "%<count>.1f" }' }, {}, 'en', { count: 2 }, '2.0'],
  [{ 'en.json': { a: '{n, plural, one {# x}}!' } }, { syntax: 'lingui' }, 'en', { n: 1 }, '1 x!'],
  [
    {
      'de.json': {
        a: variants({ 'n=one': 'x', 'n=*': '{#b}{p}{/b}' }, 'local p = count: number style=currency currency=$c'),
      },
    },
    {},
    'de',
    { count: 2, c: 'USD' },
    '2,00\u00a0$',
  ],
  [
    {
      'app_en.arb': {
        a: '{x}',
        '@a': { placeholders: { x: { format: 'currency', optionalParameters: { symbol: '₿' } } } },
      },
    },
    {},
    'en',
    { x: 1 },
    '₿1.00',
  ],
])('compiled, %j with %j', async (files, config, locale, values, expected) => {
  const app = appOf(inLocales(files));
  const folder = { locales: join(app, 'locales'), compile: { out: join(app, 'out') } };
  expect((await new Compiler({ ...folder, ...config }).run()).errors).toEqual([]);
  // No parser comes along.
  expect(readFileSync(join(app, 'out/index.js'), 'utf8')).not.toMatch(/anyintl\/translate\/(?!compiled)/);
  const { createCatalog } = await import(pathToFileURL(join(app, 'out/index.js')));
  expect((await createCatalog().load(locale))('a', values)).toBe(expected);
});

test.each([
  [
    { 'en.json': { a: 'Hi :name', b: ':count files', c: 'To (:who)' } },
    [/^3 messages, such as 'a', .* :name, which is not read/],
  ],
  [{ 'en.json': { a: '$1 a day', b: '$2 a week', c: '$5 a year', d: '{a}', e: '{b}', f: '{c}' } }, []],
  [
    {
      'app_en.arb': {
        a: '{d}',
        '@a': { placeholders: { d: { type: 'DateTime', format: 'd.M.y', isCustomDateFormat: 'true' } } },
      },
    },
    [/pattern of 'a' gives only its fields/],
  ],
])('the notes on %j', async (files, expected) => {
  const { notes } = checkProject(await openProject({ locales: folderOf(files) }), { codes: new Set() });
  expect(notes).toEqual(expected.map((own) => expect.stringMatching(own)));
});

test.each([
  [{ a: 'Hi %{name}', b: 'Bye %{name}' }, 'icu', 'rails'],
  [{ a: 'Open {#b}{name}{/b}', b: 'Shut {#b}{name}{/b}' }, 'mf2', 'paraglide'],
])('%j under %s is found to be %s', async (messages, syntax, meant) => {
  const finding = await findWrongSyntax(await openProject({ locales: folderOf({ 'en.json': messages }), syntax }));
  expect(finding.message).toContain(`--syntax ${meant}`);
});

const BY_COUNTRY = { 'en.json': { a: 'Save' }, 'cn.json': { a: '保存' }, 'tw.json': { a: '儲存' } };

test.each([
  [BY_COUNTRY, { cn: 'zh-CN', tw: 'zh-TW' }],
  [
    { 'app_en.json': { a: 'Save' }, 'app_kr.json': { a: '저장' }, 'app_cz.json': { a: 'Uložit' } },
    { cz: 'cs-CZ', kr: 'ko-KR' },
  ],
  [
    {
      'tw.json': { a: 'Sie' },
      'ar.json': { a: 'حفظ' },
      'sm.json': { a: 'Sefe' },
      'my.json': { a: 'Save' },
      'be.json': { a: 'Так' },
    },
    {},
  ],
])('the countries among %j', async (files, expected) => {
  const countries = findCountryNames(await openProject({ locales: folderOf(files) }));
  expect(Object.fromEntries(countries.map(({ name, meant }) => [name, meant]))).toEqual(expected);
});

test('a command offers names', () => {
  expect(anyintl(folderOf(BY_COUNTRY), ['check', '.']).stderr).toContain('"names": { "tw": "zh-TW" }');
});

const LANGUAGES = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`es_${400 + i}`, 'Spanish']));
const using = (name) => ({ 'package.json': { dependencies: { [name]: '*' } } });

test.each([
  [{ 'intl/language/en.json': LANGUAGES, 'intl/messages/en.json': { save: 'Save' } }, { locales: 'intl/messages' }],
  [inLocales(BY_COUNTRY), { names: { cn: 'zh-CN', tw: 'zh-TW' } }],
  [{ ...using('@lingui/core'), 'locales/de.po': 'msgid "a"\nmsgstr "b"' }, { syntax: 'lingui' }],
  [{ ...using('@inlang/paraglide-js'), 'messages/en.json': { a: 'Hi {name}' } }, { syntax: 'paraglide' }],
  [{ 'messages/en.json': { a: variants({ 'n=one': 'x', 'n=*': 'y' }) } }, { syntax: 'paraglide' }],
  [
    { 'config/locales/en.yml': 'en:\n  a: Hi %{name}', 'config/locales/admin/de.yml': 'de:\n  a: x' },
    { locales: 'config/locales', syntax: 'rails' },
  ],
  [
    { 'i18n/messages_en.json': { a: 'x' }, 'i18n/messages_de.json': { a: 'x' } },
    { locales: 'i18n', source: 'en' },
  ],
])('init %#', async (files, expected) => {
  const file = join(folderOf(files), 'anyintl.config.json');
  await initProject(file, {});
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject(expected);
});
