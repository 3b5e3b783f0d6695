import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { intl } from 'anyintl/ohos';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createBareRealm } from '../../tools/bare-realm.js';
import { bundleApp, importsOf } from '../../tools/bundle.js';
import { compileForHermes, hasHermes, runOnHermes } from '../../tools/hermes.js';
import { projectRoot } from '../../tools/paths.js';
import { runOnQuickJs } from '../../tools/quickjs.js';

test('code for the platform type-checks with the tsconfig.json of the manual', () => {
  const folder = mkdtempSync(join(tmpdir(), 'anyintl-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(projectRoot, join(folder, 'node_modules/anyintl'), 'junction');
  cpSync('test/ohos/fixtures/app.ts', join(folder, 'app.ts'));
  cpSync('test/ohos/fixtures/kit.ts', join(folder, 'kit.ts'));
  writeFileSync(join(folder, 'ohos.d.ts'), readFileSync('docs/arkts.md', 'utf8').match(/```ts\n(declare[^`]+)```/)[1]);
  writeFileSync(join(folder, 'tsconfig.json'), readFileSync('docs/arkts.md', 'utf8').match(/```json([^`]+)```/)[1]);
  const flags = ['-p', folder, '--strict', '--noEmit', '--module', 'preserve'];
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags]);
  expect([String(stdout), status]).toEqual(['', 0]);
});

test('no declaration that the entry reaches has any or unknown', () => {
  const files = new Set(['index.d.ts']);
  for (const file of files) {
    const text = readFileSync(join('dist/ohos', file), 'utf8').replace(/\/\*.*?\*\//gs, '');
    expect(text, file).not.toMatch(/\b(any|unknown)\b/);
    for (const [, path] of text.matchAll(/["'](\.[^"']+)\.js["']/g)) files.add(join(file, '..', `${path}.d.ts`));
  }
  expect(files.size).toBe(33);
});

describe('in a bundle', () => {
  const alias = { '@kit.LocalizationKit': './dist/ohos/index.js' };
  const app = (imports) =>
    bundleApp(
      `import { intl } from '@kit.LocalizationKit'; ${importsOf(imports)}
      const options = { style: 'unit', unit: 'acre', unitUsage: 'area-land-agricult', unitDisplay: 'long' };
      print([0.5, 500].map((n) => new intl.NumberFormat('de-AT', options).format(n / 100)).join('; '));
      print(new intl.NumberFormat('de', { ...options, unit: 'square-meter', unitUsage: undefined }).format(1));`,
      { alias },
    );
  const GERMAN = '0,002 Hektar; 2,023 Hektar\n1 Quadratmeter\n';

  async function run(imports) {
    let output = '';
    const warnings = [];
    const print = (line) => {
      output += `${line}\n`;
    };
    runInContext(await app(imports), createBareRealm({ print, console: { warn: (text) => warnings.push(text) } }));
    return { output, warnings };
  }

  test('a locale brings the names of all units', async () => {
    expect(await run(['anyintl/locale/de'])).toEqual({ output: GERMAN, warnings: [] });
  });

  test.each(['anyintl/language/de', 'anyintl/locale/de-DE'])('so does %s', async (entry) => {
    expect(await run([entry])).toEqual({ output: GERMAN, warnings: [] });
  });

  test('its number-format alone gives English names for the extra ones, and one warning', async () => {
    expect(await run(['anyintl/locale/de/number-format'])).toEqual({
      output: '0,002 Hektar; 2,023 Hektar\n1 square meter\n',
      warnings: [expect.stringContaining("import 'anyintl/locale/de';")],
    });
  });

  test('no other language comes with it', async () => {
    const script = await app(['anyintl/locale/de']);
    expect(script.match(/(?<=register\("extra-units", ")[^"]+/g)).toEqual(['de']);
    expect(gzipSync(script).length - gzipSync(await app([])).length).toBeLessThan(25e3);
  });

  test('on QuickJS', async () => {
    expect(await runOnQuickJs(await app(['anyintl/locale/de']))).toBe(GERMAN);
  });

  test.skipIf(!hasHermes)('on Hermes', async () => {
    expect(runOnHermes(compileForHermes(await app(['anyintl/locale/de'])))).toBe(GERMAN);
  });

  test.each(['import { intl } from', 'import intl from'])(
    '%s carries nothing of i18n or the resources',
    async (start) => {
      const script = await bundleApp(`${start} 'anyintl/ohos'; print(intl);`);
      expect(script).not.toMatch(
        /is not included|Salt Lake City|preferredLanguages|DEVICE_TYPE|anyintl\.ohos|NFKC|KELVIN/,
      );
    },
  );

  test.skipIf(!hasHermes)('i18n on Hermes', async () => {
    const script = await bundleApp(`import { configureDevice, i18n } from 'anyintl/ohos'; import 'anyintl/locale/zh';
      configureDevice({ locale: 'zh-Hans-CN', timeZone: 'Asia/Shanghai' });
      const calendar = i18n.getCalendar('zh', 'chinese');
      calendar.setTime(Date.UTC(2026, 1, 17));
      print([calendar.get('date'), i18n.getInstance().getIndex('张'), i18n.getTimeZone().getDisplayName(),
        i18n.Normalizer.getInstance(3).normalize('ｅ\u0301'), i18n.getSimpleNumberFormatBySkeleton('K').format(2e4)].join());`);
    expect(runOnHermes(compileForHermes(script))).toBe('1,Z,中国标准时间,é,2万\n');
  });

  test('the standard classes carry none of the extra data', async () => {
    const script = await bundleApp(
      `import * as all from 'anyintl'; import 'anyintl/locale/de/number-format'; print(all);`,
    );
    expect(script).not.toMatch(/extra-units|unitUsage|Quadratmeter/);
  });
});

describe('every locale has the names that it has under Node', () => {
  const namesIn = (folder) =>
    readdirSync(`dist/${folder}`).flatMap((file) => (file.endsWith('.js') ? file.slice(0, -3) : []));
  const tags = namesIn('locale');
  const answers = (intl, tags) =>
    tags.map((tag) =>
      ['square-meter', 'kilowatt-hour', 'tonne']
        .map((unit) => new intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: 'long' }).format(2))
        .join(),
    );

  test.each([
    ['by its own import', tags.map((tag) => `anyintl/locale/${tag}`), {}],
    ['by that of its language', namesIn('language').map((code) => `anyintl/language/${code}`), {}],
    [
      'by that of number-format, without the condition module',
      namesIn('language').map((code) => `anyintl/language/${code}/number-format`),
      { conditions: [] },
    ],
  ])('%s', { timeout: 120_000 }, async (_, imports, options) => {
    const source = `import { intl } from 'anyintl/ohos'; ${importsOf(imports)}
      print(JSON.stringify((${answers})(intl, ${JSON.stringify(tags)})));`;
    const printed = [];
    const print = (line) => printed.push(line);
    runInContext(await bundleApp(source, options), createBareRealm({ print, console: { warn: print } }));
    expect(printed).toEqual([JSON.stringify(answers(intl, tags))]);
  });

  test.each([
    ['en-GB', '2 square metres'],
    ['en-PH', '2 square meters'],
    ['zh-TW', '2 平方公尺'],
    ['nb', '2 kvadratmeter'],
    ['sr-Latn-ME', '2 kvadratna metra'],
  ])('which in %s begin with %s', (tag, name) => {
    expect(answers(intl, [tag])[0].split(',')[0]).toBe(name);
  });
});

test('the names of the extra units take under 3 MB', () => {
  const folder = 'dist/packs/extra-units';
  expect(readdirSync(folder).reduce((sum, file) => sum + readFileSync(join(folder, file)).length, 0)).toBeLessThan(3e6);
});
