import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, root } from '../translate/helpers.js';
import { anyintl, findingsIn } from './helpers.js';

const CONFIG = `\ufeff{
  // A comment
  "locales": "./text", "source": "de", "syntax": "i18next", "sources": ["src"], "names": { "cn": "zh-CN" },
  "defaultNamespace": "common",
  "check": { "ignore": ["missing-key"] },
  "compile": { "out": "src/i18n", "intl": "host", "eager": true },
}`;
const app = () =>
  folderOf({
    'anyintl.config.json': CONFIG,
    'text/de/common.json': { hi: 'Hallo {{name}}', bye: 'Tschüs' },
    'text/cn/common.json': { hi: '你好 {{name}}' },
    'src/app.js': "t('hi'); t('bye')",
    'other/en.json': { hi: 'Hi {name}' },
  });

test('every command reads the nearest project file, whose paths are relative to it', () => {
  const src = join(app(), 'src');
  expect(findingsIn(src, [])).toEqual([]);
  expect(anyintl(src, ['translate', 'hi', '--locale', 'zh-CN', 'name=Kim']).stdout).toBe('你好 Kim\n');
  expect(anyintl(src, ['types']).stdout).toContain('"bye": undefined');
  expect(anyintl(src, ['extract']).stdout).toMatch(/^Nothing to add/);
  expect(anyintl(src, ['compile']).status).toBe(0);
  expect(readFileSync(join(src, 'i18n/index.js'), 'utf8')).toMatch(/hostIntl.*import zh_CN/s);
});

test('flags win, and the file says nothing about another folder', () => {
  const folder = app();
  expect(findingsIn(folder, ['--only', 'missing-key'])).toEqual([
    'zh-CN common.bye missing-key: Missing: not translated',
  ]);
  expect(anyintl(folder, ['translate', 'text', 'hi', 'name=Kim', '--syntax', 'printf']).stdout).toBe(
    'Hallo {{name}}\n',
  );
  expect(anyintl(folder, ['translate', 'other', 'hi', 'name=Kim']).stdout).toBe('Hi Kim\n');
  expect(anyintl(folder, ['compile', '--out', 'lazy', '--no-eager']).status).toBe(0);
  expect(readFileSync(join(folder, 'lazy/index.js'), 'utf8')).toContain('import("./zh-CN.js")');
  expect(existsSync(join(folder, 'src/i18n'))).toBe(false);
  expect(findingsIn(root, ['--config', join(folder, 'anyintl.config.json')])).toEqual([]);
});

test.each([
  ['{\n"locale": "a"}', '2:1: There is no setting "locale": did you mean "locales"?'],
  [
    '{"locales": "a",\n"skipbroken": true}',
    '2:1: There is no setting "skipbroken": did you mean "compile.skipBroken"?',
  ],
  ['{"locales": "a", "compile": {\n"outDir": "b"}}', '2:1: There is no setting "compile.outDir": did you mean "out"?'],
  ['{"locales": "a",\n"syntax": "i18n"}', '2:1: "syntax" is "i18n": did you mean "i18next"?'],
  [
    '{"locales": "a", "check": {"ignore": [\n"missing-keys"]}}',
    '2:1: "check.ignore.0" is "missing-keys": did you mean "missing-key"?',
  ],
  ['{"locales": "a", "compile": {\n"split": "yes"}}', '2:1: "compile.split" is "yes": expected true, false or a list'],
  ['{"locales": "a",\n"sources": "src"}', '2:1: "sources" is "src": expected a list'],
  ['{"locales": "a", "names": {\n"cn": "Chinese"}}', '2:1: "names.cn" is "Chinese": expected a locale'],
  [
    '{"locales": "a", "pluralForms": {"pl": [\n"one several"]}}',
    '2:1: "pluralForms.pl.0" is "one several": expected a line',
  ],
  ['{}', '1:1: The setting "locales" is missing'],
  ['[]', '1:1: The file is []: expected an object'],
  ['{\n"locales" "a"}', "2:11: Expected ':'"],
])('%j is a wrong call', (text, cause) => {
  const { status, stderr } = anyintl(folderOf({ 'anyintl.config.json': text }), ['check']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`anyintl.config.json:${cause}`)]);
});

test('a guess of anything but icu is said, with the message that decided', () => {
  const folder = folderOf({ 'en.json': { a: 'Hi {name}' }, 'de.json': { a: '{count} items | All items' } });
  const notice = /guessed to be vue, from de 'a' at de\.json:2\. To settle it, pass --syntax, or run anyintl init/;
  expect(anyintl(folder, ['check', '.']).stdout).toMatch(notice);
  expect(anyintl(folder, ['types', '.']).stderr).toMatch(notice);
  expect(anyintl(folder, ['check', '.', '--syntax', 'vue']).stdout).not.toMatch(/guess/);
});
