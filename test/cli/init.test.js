import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../translate/helpers.js';
import { appOf } from './compile/helpers.js';
import { anyintl } from './helpers.js';

const using = (...names) => ({
  'package.json': { dependencies: Object.fromEntries(names.map((name) => [name, '*'])) },
});
const configOf = (folder) => JSON.parse(readFileSync(join(folder, 'anyintl.config.json'), 'utf8'));
const PLURAL = '{n, plural, one {#} other {#}}';
const BRACES = { a: "Taken from '{0}'.", b: 'Hi {name}', d: 'Bye {name}' };

test.each([
  [
    { ...using('vue-i18n'), 'src/lang/en.json': BRACES },
    { locales: 'src/lang', source: 'en', syntax: 'vue' },
  ],
  [
    { ...using('vue'), 'i18n/en.json': { ...BRACES, c: '{count} items | All items' } },
    { syntax: 'plain', compile: { out: 'i18n-compiled' } },
  ],
  [{ ...using('react-intl'), 'lang/en.json': BRACES }, { syntax: 'icu' }],
  [
    { ...using(), 'lang/en.json': BRACES, 'lang/pl.json': { b: PLURAL } },
    { syntax: 'icu', check: { ignore: ['missing-key'] } },
  ],
  [{ ...using('i18next', 'i18next-icu'), 'lang/en.json': { a: 'Hi' } }, { syntax: 'icu' }],
  [{ ...using('i18next'), 'lang/en.json': BRACES }, { syntax: 'plain' }],
  [
    {
      ...using('react-i18next'),
      'src/i18n.ts': "init({\n// fallbackLng: 'en',\nfallbackLng: 'de', defaultNS: 'common' })",
      'public/locales/de/common.json': { a: 'x' },
      'public/locales/en/common.json': { a: 'x' },
      'public/locales/en/id.json': {},
      'test/locales/en.json': { a: 'x'.repeat(1000) },
      'dist/locales/en.json': { a: 'x'.repeat(1000) },
    },
    {
      locales: 'public/locales',
      source: 'de',
      syntax: 'i18next',
      defaultNamespace: 'common',
      compile: { out: 'src/i18n-compiled' },
    },
  ],
  [{ 'locales/shop/en.json': { a: 'x' }, 'locales/cart/en.json': { a: 'x' } }, { locales: 'locales' }],
  [{ 'lib/l10n/app_en.arb': { a: 'x' } }, { locales: 'lib/l10n', syntax: 'icu' }],
  [{ 'po/de/LC_MESSAGES/app.po': 'msgid "a"\nmsgstr "x"\n' }, { locales: 'po', source: 'en' }],
  [
    { 'text/en.json': { a: 'x' }, 'text/fr.json': { a: 'x', b: 'x', c: 'x' } },
    { locales: 'text', source: 'fr' },
  ],
])('init %#', (files, expected) => {
  const folder = folderOf(files);
  const { status, stdout } = anyintl(folder, ['init']);
  expect([status, configOf(folder)]).toMatchObject([0, expected]);
  expect(stdout).toMatch(/locales: ".*", because .*\n.*source: ".*", because .*\n.*syntax: ".*", because /);
});

test('with a broken translation, check says so and compile runs, with no flag', () => {
  const app = appOf({ 'locales/en.json': { a: PLURAL }, 'locales/de.json': { a: '{n, plural' } });
  expect(anyintl(app, ['init', 'locales']).status).toBe(0);
  const config = configOf(app);
  expect(config.compile.skipBroken).toBe(true);
  expect(JSON.parse(readFileSync(join(app, config.$schema))).properties.compile.properties).toHaveProperty(
    'skipBroken',
  );
  expect(anyintl(app, ['check']).stdout).toMatch(/de 'a'.*\[syntax\]/);
  expect(anyintl(app, ['compile'])).toMatchObject({ status: 0, stderr: expect.stringMatching(/Left out: .*de 'a'/) });
});

test.each([
  [{ 'anyintl.config.json': 'mine', 'locales/en.json': {} }, /exists already/],
  [{ 'tsconfig.json': {}, 'data/id.json': {} }, /Found no folder of translations/],
])('init refuses %j', (files, cause) => {
  const folder = folderOf(files);
  expect(anyintl(folder, ['init'])).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  if (files['anyintl.config.json']) expect(readFileSync(join(folder, 'anyintl.config.json'), 'utf8')).toBe('mine');
});
