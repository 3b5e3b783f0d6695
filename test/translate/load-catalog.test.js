import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadCatalog } from 'anyintl/translate/node';
import { expect, test } from 'vitest';
import { folderOf } from './helpers.js';

test('files by locale and by namespace, however the locale is spelled', async () => {
  const folder = folderOf({
    'en.json': { hi: 'Hi' },
    'PT-br.JSON': { hi: 'Oi' },
    'pl_PL.UTF-8/shop.json': { pay: 'Zapłać $t(now)', now: 'teraz' },
    'pl_PL.UTF-8/translation.jsonc': { hi: 'Cześć', now: 'już' },
    'package.json': { name: 'not a catalog' },
    '._en.json': Buffer.from([0, 5, 22, 7]),
  });
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  const catalog = await loadCatalog(pathToFileURL(folder), { syntax: 'i18next' });
  expect(catalog.locales.toSorted()).toEqual(['en', 'pl-PL', 'pt-BR']);
  expect(catalog.translator('pt-BR')('hi')).toBe('Oi');
  expect(catalog.translator('pl')(['shop.pay', 'shop:now', 'hi'])).toEqual(['Zapłać teraz', 'teraz', 'Cześć']);
});

test.each([
  ['zhTw/translation.json', 'zh-TW'],
  ['enUS.json', 'en-US'],
  ['zhHant.json', 'zh-Hant'],
  ['pt-rBR.json', 'pt-BR'],
  ['sr@latin.json', 'sr-Latn'],
  ['es_419.json', 'es-419'],
])('%s is %s', async (name, locale) => {
  expect((await loadCatalog(folderOf({ [name]: {}, 'myData.json': {} }))).locales).toEqual([locale]);
});

const clean = '{\n  "hi": "Cześć 👋\ufffd"\n}\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ['a byte-order mark', `\ufeff${clean}`],
  ['UTF-16LE', utf16(`\ufeff${clean}`)],
  ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
  ['UTF-16 with no mark', utf16(clean)],
  ['UTF-32', utf32(`\ufeff${clean}`)],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['comments and a trailing comma', `// a\n${clean.replace('"\n', '", /* b */\n')}`],
])('%s reads as a clean file does', async (_, content) => {
  const catalog = await loadCatalog(folderOf({ 'pl.json': content }));
  expect(catalog.translator('pl')('hi')).toBe('Cześć 👋\ufffd');
});

test.each([
  [Buffer.from('{\n"a": "café"}', 'latin1'), 2, 10, 'invalid-file', /not valid UTF-8/],
  [Buffer.from('{"a": "\xef\xbf"}', 'latin1'), 1, 8, 'invalid-file', /not valid UTF-8/],
  [utf16('\ufeff{"a": "\ud800"}'), 1, 8, 'invalid-file', /not valid UTF-16/],
  ['{"a": "\\ud800"}', 1, 7, 'invalid-file', /not valid Unicode/],
  ['{\r\n"a": "x"\r\n "b": "y"}', 3, 2, 'invalid-file', /Expected ','/],
  ['{"a": "x', 1, 7, 'invalid-file', /not closed/],
  ['{\n\u00a0"a": "x"}', 2, 1, 'invalid-file', /no-break space/],
  ['', 1, 1, 'invalid-file', /empty/],
  ['["a"]', 1, 1, 'invalid-file', /object of messages/],
  ['{"g": {\n"a": "1",\n"a": "2"}}', 3, 1, 'duplicate-key', /'g.a' is defined twice, first on line 2/],
  ['{"a.b": "1",\n"a": {"b": "2"}}', 1, 2, 'duplicate-key', /'a.b' is defined twice/],
  ['{"config": {"locale": "de",\n"plural": "n = 1 ~ 1"}, "translation": {}}', 2, 1, 'syntax', /Unexpected '='/],
  ['{"a":'.repeat(100_000), 1, 501, 'limit', /100 nested groups/],
])('faulty file %#', async (content, line, column, code, cause) => {
  const folder = folderOf({ 'de.json': content });
  const error = await loadCatalog(folder).catch((thrown) => thrown);
  expect(error).toMatchObject({
    code,
    file: join(folder, 'de.json'),
    line,
    column,
    message: expect.stringMatching(cause),
  });
  expect(error.message).toContain(`de.json:${line}:${column}: `);
});

test('a key in two files of a locale names both', async () => {
  const folder = folderOf({ 'de.json': { shop: { a: '1' } }, 'de/shop.json': { a: '2' } });
  await expect(loadCatalog(folder)).rejects.toThrow(/de\.json:3:5: .*first in .*shop\.json:2/);
});

test('a folder that is missing or has no catalog', async () => {
  await expect(loadCatalog(join(folderOf({}), 'nowhere'))).rejects.toThrow('No such folder');
  await expect(loadCatalog(folderOf({ 'english.json': {} }))).rejects.toThrow('No catalog here');
});

test('an error of t points into the file', async () => {
  const errors = [];
  const folder = folderOf({ 'en/app.json': '{\n  "a": "\\u00e9\\n {x"\n}' });
  (await loadCatalog(folder, { onError: (error) => errors.push(error) })).t('app.a');
  expect(errors).toMatchObject([
    { code: 'syntax', key: 'app.a', file: join(folder, 'en/app.json'), line: 2, column: 18 },
  ]);
});

test('__proto__ in a file is a key, and a tag chooses no file', async () => {
  const folder = folderOf({
    'locales/en.json': '{"__proto__": {"a": "x"}, "b": "inside"}',
    'de.json': { b: 'outside' },
  });
  const catalog = await loadCatalog(join(folder, 'locales'));
  expect([catalog.t('__proto__.a'), {}.a]).toEqual(['x', undefined]);
  expect((await catalog.load('../de'))('b')).toBe('inside');
});

test('reload replaces what the files gave, or fails and changes nothing', async () => {
  const folder = folderOf({ 'en.json': { a: 'old', gone: 'x' }, 'fr.json': {} });
  const catalog = await loadCatalog(folder, { messages: { en: { code: 'kept' }, de: async () => ({ a: 'de' }) } });
  const t = catalog.translator('en');
  writeFileSync(join(folder, 'en.json'), '{"a": "new"}');
  writeFileSync(join(folder, 'fr.json'), '{');
  await expect(catalog.reload()).rejects.toThrow('fr.json:1:2');
  expect(t('a')).toBe('old');
  writeFileSync(join(folder, 'fr.json'), '{}');
  await catalog.reload();
  expect([t('a'), t.has('gone'), t('code'), (await catalog.load('de'))('a')]).toEqual(['new', false, 'kept', 'de']);
});
