import { execFile, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { loadCatalog } from 'anyintl/translate/node';
import { expect, test } from 'vitest';
import { findProgram } from '../../tools/programs.js';
import { folderOf, root } from '../translate/helpers.js';
import { anyintl } from './helpers.js';

const EXTRACT = ['extract', 'src', '--into', 'locales'];
const call = (id, defaultMessage = 'B', description) => `t(${JSON.stringify({ id, defaultMessage, description })});\n`;
const read = (folder, name, encoding = 'utf8') => readFileSync(join(folder, 'locales', name), encoding);
const listed = (folder) => readdirSync(join(folder, 'locales'));
const app = () => folderOf({ 'src/a.js': call('b'), 'locales/en.json': '{"a":"A"}' });

/** Node's flags for a run in which `code` takes the place of a function of `fs`, which it knows as `original`. */
const patching = (name, code) => [
  '--import',
  `data:text/javascript,${encodeURIComponent(`import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const original = fs.${name}; let calls = 0; fs.${name} = (...args) => { ${code} }; syncBuiltinESMExports();`)}`,
];

test.each([
  ['en.json', '{"hi":{"message":"Hello"}}', '{"hi":{"message":"Hello"},"b":{"message":"B"}}'],
  ['en.json', '{"$schema":"x","a":{"string":"A"}}', '{"$schema":"x","a":{"string":"A"},"b":{"string":"B"}}'],
  ['en.json', '{"b":null}', '{"b":null}'],
  ['en.json', '{"b":{"message":""},"a":{"message":"A"}}', '{"b":{"message":""},"a":{"message":"A"}}'],
  ['en.json', '', '{\n  "b": "B"\n}\n'],
  ['en.yml', '', 'b: B\n'],
  ['en.yml', '{}\n', 'b: B\n'],
  ['en.yml', '# Top\nen: {} # None yet\n', '# Top\nen: # None yet\n  b: B\n'],
  ['en.yml', 'en: ~\n', 'en:\n  b: B\n'],
  ['en.yml', 'b:\n', 'b:\n'],
])('extract into %s %j', (name, before, after) => {
  const folder = folderOf({ 'src/a.js': call('b'), [`locales/${name}`]: before });
  expect(anyintl(folder, EXTRACT)).toMatchObject({ status: 0, stderr: '' });
  expect(read(folder, name)).toBe(after);
});

test.each([
  [{ buy: 'Buy' }, { buy: 'Buy' }],
  [{}, { buy: 'Buy now' }],
])('a key with the option ns is found as the runtime finds it, in %j', async (before, after) => {
  const folder = folderOf({
    'src/a.js': "const t = useTranslator('common'); t({ id: 'buy', defaultMessage: 'Buy now' }, { ns: 'shop' })",
    'locales/en/common.json': {},
    'locales/en/shop.json': before,
    'locales/de/shop.json': { buy: 'Kaufen' },
  });
  expect(anyintl(folder, EXTRACT).status).toBe(0);
  expect(JSON.parse(read(folder, 'en/shop.json'))).toEqual(after);
  const catalog = await loadCatalog(join(folder, 'locales'), { syntax: 'i18next' });
  expect(catalog.translator('de').scope('common')('buy', { ns: 'shop' })).toBe('Kaufen');
});

const header = (charset) => `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n`;
const OBSOLETE =
  '\n# Mine\n#, fuzzy\n#~ msgid ""\n#~ "long "\n#~ "key"\n#~ msgstr ""\n#~ "Old"\n\n#~ msgid "z"\n#~ msgstr "Z"\n';

test.runIf(findProgram('MSGFMT', ['msgfmt'])).each([
  [header('ISO-8859-1'), 'b', 'Café'],
  [header('Shift_JIS'), 'b', '表示'],
  [header('UTF-8') + OBSOLETE, 'long key', 'New'],
  [header('UTF-8'), 'b', 'One\u2028two'],
])('msgfmt and we both read what is added to %j', async (before, id, text) => {
  const folder = folderOf({ 'src/a.js': call(id, text, text), 'locales/en.po': before });
  expect(anyintl(folder, EXTRACT)).toMatchObject({ status: 0, stderr: '' });
  const roundTrip = spawnSync('sh', ['-c', 'msgfmt locales/en.po -o - | msgunfmt | msgconv -t UTF-8 --no-wrap'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([roundTrip.stderr, roundTrip.stdout]).toEqual([
    '',
    expect.stringContaining(`msgid "${id}"\nmsgstr "${text}"`),
  ]);
  expect((await loadCatalog(join(folder, 'locales'))).t(id)).toBe(text);
});

test.each([
  ['en.po', header('ISO-8859-1'), call('b', '5 €'), /en\.po:3:1: The charset ISO-8859-1 has no '€'/],
  ['en.po', header('UTF-8'), call('b', 'B\n'), /begin and end alike/],
  ['app_en.arb', '{}', call('b', "It''s"), /would not give 'b' its default/],
  ['en.json', '{"box":"{{n}} box"}', call('box_other'), /would change what 'box' says/],
  ['en.yml', 'a: &x\n  k: K\nc: *x\n', call('c.b'), /Nothing was added/],
])('%s %j is left as it is for %j', (name, before, code, cause) => {
  const folder = folderOf({ 'src/a.js': code, [`locales/${name}`]: before });
  expect(anyintl(folder, EXTRACT)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  expect([read(folder, name), listed(folder)]).toEqual([before, [name]]);
});

test('of runs at once, each keeps its change', async () => {
  const names = ['b', 'c', 'd'];
  const folder = folderOf({
    'locales/en.json': '{}',
    ...Object.fromEntries(names.map((name) => [`${name}/a.js`, call(name)])),
  });
  // Each lingers between its last look at the file and replacing it.
  const slow = patching(
    'renameSync',
    'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300); original(...args);',
  );
  const main = join(root, 'dist/cli/main.js');
  await Promise.all(
    names.map((name) =>
      promisify(execFile)(process.execPath, [...slow, main, 'extract', name, '--into', 'locales'], { cwd: folder }),
    ),
  );
  expect([JSON.parse(read(folder, 'en.json')), listed(folder)]).toEqual([{ b: 'B', c: 'B', d: 'B' }, ['en.json']]);
});

test.each([
  [1, 0, '{"saved":"1","b":"B"}', /^$/],
  [99, 1, '{"saved":"5"}', /en\.json was changed by another program/],
])("an editor's %i saves during a run stay", (saves, status, after, cause) => {
  const folder = app();
  const editor = patching(
    'chmodSync',
    `if (calls++ < ${saves}) fs.writeFileSync('locales/en.json', '{"saved":"' + calls + '"}'); original(...args);`,
  );
  expect(anyintl(folder, EXTRACT, editor)).toMatchObject({ status, stderr: expect.stringMatching(cause) });
  expect(read(folder, 'en.json')).toBe(after);
});

test('types writes only over what it wrote', () => {
  const folder = app();
  expect(anyintl(folder, ['types', 'locales', '--out', 'locales/en.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/was not written by this command/),
  });
  expect(read(folder, 'en.json')).toBe('{"a":"A"}');
  for (let run = 0; run < 2; run++) expect(anyintl(folder, ['types', 'locales', '--out', 'a/b.ts']).status).toBe(0);
});

test.each([
  [EXTRACT, 'en.json'],
  [['types', 'locales', '--out', 'locales/keys.ts'], 'keys.ts'],
])('a full disk leaves the file of %j whole', (args, name) => {
  const folder = folderOf({
    'src/a.js': call('b'),
    'locales/en.json': '{"a":"A"}',
    'locales/keys.ts': '// Written by `anyintl types`.',
  });
  const before = read(folder, name);
  const full = patching(
    'writeFileSync',
    "original(args[0], args[1].slice(0, 3), args[2]); if (args[1].length) throw Object.assign(new Error(), { code: 'ENOSPC' });",
  );
  expect(anyintl(folder, args, full)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Cannot write .*ENOSPC/),
  });
  expect([read(folder, name), listed(folder)]).toEqual([before, ['en.json', 'keys.ts']]);
});

test('Ctrl-C ends the command, and leaves no temporary file', () => {
  const folder = app();
  const interrupted = patching('chmodSync', "process.kill(process.pid, 'SIGINT'); original(...args);");
  expect([anyintl(folder, EXTRACT, interrupted).signal, listed(folder)]).toEqual(['SIGINT', ['en.json']]);
});

test('a read-only file is refused, even for root', () => {
  const folder = app();
  chmodSync(join(folder, 'locales/en.json'), 0o444);
  expect(anyintl(folder, EXTRACT)).toMatchObject({ status: 2, stderr: expect.stringMatching(/read-only/) });
  expect(read(folder, 'en.json')).toBe('{"a":"A"}');
});

test('a file keeps its mode, its owner and the link to it', () => {
  const folder = folderOf({ 'src/a.js': call('b'), 'real.json': '{}', 'locales/de.json': '{}' });
  const real = join(folder, 'real.json');
  symlinkSync(real, join(folder, 'locales/en.json'));
  chmodSync(real, 0o660);
  if (process.getuid?.() === 0) chownSync(real, 1234, 5678);
  const { mode, uid, gid } = statSync(real);
  expect(anyintl(folder, EXTRACT).stdout).toMatch(/^Added 1/);
  expect([statSync(real), lstatSync(join(folder, 'locales/en.json')).isSymbolicLink()]).toMatchObject([
    { mode, uid, gid },
    true,
  ]);
});
