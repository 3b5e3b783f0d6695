import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import plugin from 'anyintl/vite';
import { build, createServer } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chromium } from '../../tools/browsers.js';
import { useChromium } from '../browser.js';
import { appOf } from '../cli/compile/helpers.js';
import { skipsWithout } from '../engines/engines.js';
import { copyExample } from '../examples.js';
import { execute } from '../package/project.js';
import { root } from '../translate/helpers.js';

const FILES = {
  'settings/i18n.json': { locales: '../locales', compile: { out: '../i18n' } },
  'locales/en.json': { hi: 'Hi' },
  'main.js': "import { createCatalog } from './i18n/index.js'; export const hi = createCatalog().t('hi');",
};
const buildIn = (app, options) =>
  build({
    root: app,
    logLevel: 'silent',
    plugins: [plugin(options)],
    build: { lib: { entry: 'main.js', formats: ['es'] } },
  });

test.each([
  [{ 'locales/de.json': '{\n"hi": "{x"}' }, { config: 'settings/i18n.json' }, /de\.json:2:8: .*skipBroken/s],
  [{}, undefined, /finds no anyintl\.config\.json .*npx anyintl init/],
])('a build with %j and %j fails', async (files, options, cause) => {
  await expect(buildIn(appOf({ ...FILES, ...files }), options)).rejects.toThrow(cause);
});

test('vitest finds the catalog compiled', async () => {
  const app = appOf({
    ...FILES,
    'vite.config.js':
      "import anyintl from 'anyintl/vite'; export default { plugins: [anyintl({ config: 'settings/i18n.json' })] };",
    'main.test.js': "import { hi } from './main.js'; test('hi', () => expect(hi).toBe('Hi'));",
  });
  const { status, stdout, stderr } = await execute(
    process.execPath,
    [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--globals'],
    app,
  );
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/Tests +1 passed/)]);
});

describe.skipIf(skipsWithout(chromium))('under the development server', () => {
  const openPage = useChromium();

  test.each([true, false])('with split %s, the open page shows what is saved, and keeps its state', async (split) => {
    const { app, remove } = copyExample('react');
    const edit = (name, change) => writeFileSync(join(app, name), change(readFileSync(join(app, name), 'utf8')));
    edit('anyintl.config.json', (text) => text.replace('true', split));
    const server = await createServer({
      root: app,
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
    });
    onTestFinished(() => server.close().then(remove));
    await server.listen();
    const { page } = await openPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByText('Add one').click();
    await page.getByText('Polski').click();
    await page.getByText('2 rowery').waitFor();
    await page.evaluate('window.isSamePage = true');
    const saves = async (name, from, to, shown) => {
      edit(`locales/${name}.json`, (text) => text.replace(from, to));
      await page.getByText(shown).first().waitFor();
    };

    await saves('pl', '"Twój koszyk",', '"Twój koszyk"', 'pl.json:5:5');
    await saves('pl', '"Twój koszyk"', '"Koszyk",', /^Koszyk$/);
    expect(await page.locator('vite-error-overlay').count()).toBe(0);
    // The catalog had no need of this feature when the page was opened.
    await saves('pl', '# rowery', '{count, number, ::percent}, {count, number, own}', '200%, 2');
    await saves('pl', /"add": .*/, '', 'Add one');
    await saves('en', 'Add one', 'One more', 'One more');
    rmSync(join(app, 'src/i18n/ar.js'));
    await vi.waitFor(() => expect(existsSync(join(app, 'src/i18n/ar.js'))).toBe(true), { timeout: 30_000 });
    expect(await page.evaluate('window.isSamePage')).toBe(true);
  });
});
