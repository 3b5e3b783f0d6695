import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { createRandom } from '../../differential/random.js';
import { open } from './helpers.js';

const quoted = JSON.stringify;
const header = (...fields) => `msgid ""\nmsgstr ${quoted(fields.map((field) => `${field}\n`).join(''))}\n\n`;
const single = (comment, text, id = 'a') => `${comment}\nmsgid ${quoted(id)}\nmsgstr ${quoted(text)}\n\n`;
const plural = (comment, id, ...texts) =>
  `${comment}\nmsgid ${quoted(id)}\nmsgid_plural "b"\n${texts.map((text, i) => `msgstr[${i}] ${quoted(text)}\n`).join('')}\n`;

test.each([
  ['#, python-brace-format', "'{name}' löschen? {{}}", { name: 'x' }, "'x' löschen? {}"],
  [
    '#, python-brace-format',
    '{} {} {p:.2f} {u.name} {l[1]}',
    { 0: 'a', 1: 'b', p: 2, u: { name: 'K' }, l: [7, 8] },
    'a b 2.00 K 8',
  ],
  ['#, python-format', '%(x)r %(a b)s', { x: 'q', 'a b': 1 }, "'q' 1"],
  ['#= c-format', '%s, 100% done', ['a'], 'a, 100% done'],
  ['#, c-format', '%<PRIu64> %.0f %.0f %.1f %.0e', [7, 2.5, 3.5, 0.25, 25], '7 2 4 0.2 2e+01'],
  ['#, objc-format', '%2$@ %1$lld', [1, 'a'], 'a 1'],
  ['#, ruby-format', '%{name} %<n>.1f 5%%', { name: 'Kim', n: 1 }, 'Kim 1.0 5%'],
  ['#, php-format', '%b', [5], '101'],
  ['#, perl-brace-format', "l'{a}", { a: 1 }, "l'1"],
  ['#, java-format', "l''{0} '{'a'}'", ['x'], "l'x {a}"],
  ['#, csharp-format', "'{0}' {{", ['x'], "'x' {"],
  ['#, qt-format', '%2 %1', ['a', 'b'], 'b a'],
  ['#, sh-format', '$a/$b', { a: 1, b: 2 }, '1/2'],
  ['#, no-c-format', '%s {a}', { a: 1 }, '%s 1'],
  ['#, lisp-format', 'No directive', {}, 'No directive'],
])('%s: %s', async (comment, text, values, expected) => {
  const { t, errors } = await open({ 'en.po': single(comment, text) });
  expect([t('a', values), errors]).toEqual([expected, []]);
});

test.each([
  ['#, lisp-format', '~A', /lisp-format are not read/],
  ['#, c-format', 'at %p', /%p is not read/],
  ['#, javascript-format', '%j', /%j is not read/],
  ['#, csharp-format', '{0:N2}', /only as Python/],
  ['#, python-brace-format', '{d:%Y}', /'%Y' is not read/],
  ['#, python-brace-format', 'a }', /brace twice/],
])('%s: %s is named', async (comment, text, reason) => {
  const { t, errors } = await open({ 'en.po': single(comment, text) });
  t('a');
  expect(errors).toMatchObject([{ code: 'syntax', line: 3, reason: expect.stringMatching(reason) }]);
});

test.each([
  ['#, python-brace-format', '{count} Dateien', 'icu'],
  ['#, python-brace-format', '{} Dateien', 'icu'],
  ['#, qt-plural-format', '%n Dateien', 'icu'],
  ['', '%d Dateien', 'icu'],
  ['', '{count} Dateien', 'icu'],
  ['', '{{count}} Dateien', 'i18next'],
  ['', '%{count} Dateien', 'auto'],
])('a plural with %j: %s under %s', async (comment, text, syntax) => {
  const { in: reader } = await open({ 'de.po': plural(comment, 'a', 'x', text) }, { syntax });
  expect(reader('de')('a', { count: 3 })).toBe('3 Dateien');
});

const PYTHON = `import json, sys
def show(text, value):
    try: return text % (value,) if text[0] == '%' else text.format(value)
    except (ValueError, TypeError): return None
print(json.dumps([show(*sample) for sample in json.load(sys.stdin)]))`;

test.skipIf(spawnSync('python3', ['-V']).error)('formats are those of Python', async () => {
  const { pick } = createRandom(Number(process.env.FUZZ_SEED ?? 1));
  const field = (...choices) => `{${choices.map(pick).join('')}}`;
  const start = [[':'], ['', '', '>', '*^', '_<', '='], ['', '+', ' ']];
  const samples = Array.from({ length: 400 }, () => {
    const [whole, real] = [pick([0, 7, -42, 1234567]), pick([0.5, 2.5, -0.125, 0.375, 25, 350, 1234.5678, 1e-7])];
    return [
      [field(...start, ['', '#'], ['', '9', '09'], ['', 'd', 'x', 'X', 'b', 'o']), whole],
      [field(...start, ['', '12'], ['', ',', '_'], ['', '.0', '.2'], ['f', 'e', 'g', '%', 'E']), real],
      [field(['', '!r', '!s'], [':'], ['', '>', '.^'], ['', '9'], ['', '.2']), pick(['abc', "it's", 'a\n"\''])],
      [`%${pick(['', '+', '09', '-9'])}${pick(['', '.0', '.1', '.2'])}${pick([...'feg'])}`, real],
    ];
  }).flat();
  const expected = JSON.parse(execFileSync('python3', ['-c', PYTHON], { input: quoted(samples) }));
  const flagOf = (text) => (text[0] === '%' ? '#, python-format' : '#, python-brace-format');
  const { t } = await open({ 'en.po': samples.map(([text], i) => single(flagOf(text), text, `m${i}`)).join('') });
  expect(samples.map(([text, value], i) => [text, t(`m${i}`, [value])])).toEqual(
    samples.map(([text], i) => [text, expected[i]]),
  );
});

const BOOKS = '{n, plural, one {# book} other {# books}}';
const note = (fields) => `#. js-lingui:${new URLSearchParams(fields)}`;

test("Lingui's gettext plurals", async () => {
  const { in: reader, errors } = await open(
    {
      'de.po':
        plural(note({ icu: BOOKS, pluralize_on: 'n' }), '# book', '# Buch', '# Bücher') +
        plural(`#. js-lingui-explicit-id\n${note({ pluralize_on: '0' })}`, 'cars', '# Auto', '# Autos von {who}'),
      'pl.po': plural(note({ icu: BOOKS.replace('n', '$var'), pluralize_on: 'n,m' }), '# book', 'a', '# b', '# c'),
    },
    { keyIsDefault: true },
  );
  const values = { n: 3, m: 5, 0: 1200, who: 'Kim' };
  expect(reader('de')([BOOKS, '# book', 'cars'], values)).toEqual(['3 Bücher', '3 Bücher', '1.200 Autos von Kim']);
  expect(reader('pl')([BOOKS, BOOKS.replace('n', 'm')], values)).toEqual(['3 b', '5 c']);
  expect([reader('en')(BOOKS, values), errors]).toEqual(['3 books', []]);
});

test.each(['icu', 'auto', 'lingui'])('a file that Lingui wrote, under %s', async (syntax) => {
  const { t } = await open(
    { 'en.po': header('X-Generator: @lingui/cli') + single('', '{d, date}') },
    { syntax, timeZone: 'UTC' },
  );
  expect(t('a', { d: 0 })).toBe('Jan 1, 1970');
});

test.each([
  [['X-Message-Key: msgctxt'], 'msgctxt "shop.hi"', 'Hi {name}', 'Hi Kim'],
  [['X-Generator: next-intl', 'X-Crowdin-SourceKey: msgstr'], 'msgctxt "shop"', 'hi', 'shop.hi'],
])("next-intl's file with %j", async (fields, context, id, source) => {
  const { in: reader } = await open(
    { 'de.po': header(...fields) + single(context, 'Hallo {name}', id) },
    { keyIsDefault: true },
  );
  expect(['de', 'en'].map((locale) => reader(locale)('shop.hi', { name: 'Kim' }))).toEqual(['Hallo Kim', source]);
});

test('a colon that ends a word is no path', async () => {
  const { t } = await open({
    'en.po': single('', 'x', 'Done.') + single('', 'y', 'Done. Go') + single('', 'z', 'shop.pay'),
  });
  expect(['Done:', 'Done: Go', 'shop:pay'].map(t.has)).toEqual([false, false, true]);
});
