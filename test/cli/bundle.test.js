import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runOnQuickJs } from '../../tools/quickjs.js';
import { folderOf } from '../translate/helpers.js';
import { bundle, load } from './bundle-helpers.js';
import { anyintl } from './helpers.js';

test('a script installs the services that were named, with their built-ins, and no other global', async () => {
  const { script } = bundle('--locales de,pl --services number-format,date-time-format');
  expect(script).toMatch(/^[\0-\x7f]+$/);
  const app = `print((1234.5).toLocaleString('de'));
    print(new Date(0).toLocaleDateString('pl', { dateStyle: 'long', timeZone: 'Asia/Tokyo' }));`;
  expect(await runOnQuickJs(script + app)).toBe('1.234,5\n1 stycznia 1970\n');
  const run = load(script);
  expect(run('Object.getOwnPropertyNames(Intl).sort()').value).toEqual([
    'DateTimeFormat',
    'NumberFormat',
    'getCanonicalLocales',
  ]);
  const globals = 'Object.getOwnPropertyNames(this).sort()';
  expect(run(globals).value).toEqual([...load('')(globals).value, 'Intl'].sort());
});

test('it runs where there is no globalThis', () => {
  const run = load(`delete globalThis.globalThis; ${bundle('--services list-format').script}`);
  expect(run("new Intl.ListFormat('en').format(['a', 'b'])").value).toBe('a and b');
});

test.each([
  ['', true],
  ['--force', false],
])("with '%s', a sound host keeps its own service: %s", (flag, isKept) => {
  const { script } = bundle(`--services list-format ${flag}`);
  expect(runInContext(`const own = Intl.ListFormat; ${script}; Intl.ListFormat === own`, createContext())).toBe(isKept);
});

test('English numbers, dates and plurals with one zone are at most 50 KB gzipped', () => {
  const { script } = bundle(
    '--locales en --services number-format,date-time-format,plural-rules --zones America/New_York',
  );
  expect(gzipSync(script).length).toBeLessThanOrEqual(50_000);
});

test('the weights of the parts add up to the file', () => {
  const { script, stdout } = bundle('--locales de --services date-time-format');
  const rows = stdout.trimEnd().split('\n');
  const gzipped = (gzipSync(script).length / 1000).toFixed(1);
  expect(rows.pop().trim()).toBe(`${(script.length / 1000).toFixed(1)} KB  a/intl.js, ${gzipped} KB gzipped`);
  expect(rows.map((row) => row.split('KB  ')[1])).toEqual(
    expect.arrayContaining(['locale de', 'time zones', 'calendars', 'code of date-time-format']),
  );
  expect(Math.abs(rows.reduce((sum, row) => sum + Number.parseFloat(row), 0) - script.length / 1000)).toBeLessThan(1);
});

test('the same choice gives the same bytes, however it is spelled', () => {
  const { script } = bundle('--locales de,pl --zones Europe/Berlin --currencies EUR,USD --calendars islamic-civil');
  const respelled =
    '--locales PL --locales de-DE,en-US --zones europe/berlin,UTC --currencies usd,eur --calendars islamicc';
  expect(bundle(respelled).script === script).toBe(true);
});

test.each([
  ['', /--out/],
  ['-o x.js de', /Unexpected 'de'/],
  ['-o x.js --locale de', /--locale/],
  ['-o x.js --locales de,,pl', /--locales has an empty item/],
  ['-o x.js --locales pl_PL', /'pl_PL', which is not a language tag/],
  ['-o x.js --locales ../../package', /not a language tag/],
  ['-o x.js --locales xx', /'xx', for which CLDR has no data\n/],
  ['-o x.js --locales de-JP', /no data\. Try de\n/],
  ['-o x.js --services numbers', /'numbers', not one of .*number-format/],
  ['-o x.js --zones Mars/Olympus', /'Mars\/Olympus', which is not an IANA time zone/],
  ['-o x.js --calendars mayan', /'mayan', not one of buddhist/],
  ['-o x.js --currencies EU', /'EU', which is not a currency code/],
  ['-o x.js --currencies QQQ', /'QQQ', which is not a currency code/],
  ['-o x.js --target es3', /'es3', not one of es2015, es5/],
  ['-o . --services list-format', /Cannot write \./],
])('anyintl bundle %s is a wrong call', (line, message) => {
  const folder = folderOf({});
  const result = anyintl(folder, ['bundle', ...line.split(' ').filter(Boolean)]);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, 'x.js'))).toBe(false);
});

test.each(['number-format', 'number-format,plural-rules'])(
  'a script of %s warns of the languages that CLDR has locales for, and of no other',
  (services) => {
    const run = load(bundle(`--locales en --services ${services}`).script);
    const warns = (tag) => run(`new Intl.NumberFormat('${tag}').format(1)`).warnings.join().includes('see --locales');
    expect(['af', 'xog', 'zu', 'aa', 'guw', 'nah', 'xx'].filter(warns)).toEqual(['af', 'xog', 'zu', 'aa']);
  },
);

test('a dictionary that outweighs the rest is pointed out, with flags that leave it out', () => {
  const { script, stderr } = bundle('--locales ja');
  const [, kilobytes, flags] = /([\d.]+) KB of this script, or \d+%, are dictionaries.* pass (.*)/.exec(stderr);
  const without = bundle(`--locales ja ${flags}`);
  expect(without.stderr).toBe('');
  expect(script.length - without.script.length).toBeGreaterThan(kilobytes * 1000);
});
