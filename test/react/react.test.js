import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { gzippedKilobytes } from '../../bench/compiled-size.js';
import { chromium } from '../../tools/browsers.js';
import { bundleApp } from '../../tools/bundle.js';
import { useChromium } from '../browser.js';
import { appOf, compile, inLocales } from '../cli/compile/helpers.js';
import { skipsWithout } from '../engines/engines.js';
import { root } from '../translate/helpers.js';
import { SCENARIOS } from './scenarios.js';

describe.skipIf(skipsWithout(chromium)).each([
  [18, join(root, 'test/react/react-18/package.json')],
  [19, join(root, 'package.json')],
])('React %i', (version, manifest) => {
  const openPage = useChromium();
  const folderOf = (name) => dirname(createRequire(manifest).resolve(`${name}/package.json`));
  let script;

  beforeAll(async () => {
    const alias = { react: folderOf('react'), 'react-dom': folderOf('react-dom') };
    const source = "export { SCENARIOS } from './test/react/scenarios.js'; export { version } from 'react';";
    script = await bundleApp(source, { alias, globalName: 'app', define: { 'process.env.NODE_ENV': '"development"' } });
  });

  test.each(SCENARIOS.map(([name, , want], index) => [name, want, index]))('%s', async (_, want, index) => {
    const { page, faults } = await openPage();
    await page.addScriptTag({ content: script });
    expect(await page.evaluate('parseInt(app.version)')).toBe(version);
    expect(await page.evaluate(`app.SCENARIOS[${index}][1]()`)).toEqual(want);
    expect(faults).toEqual([]);
    await page.close();
  });
});

test('under the condition react-server, Node can import it, and its loader finds the directive', () => {
  const code = "console.log(Object.keys(await import('anyintl/react')).join(), import.meta.resolve('anyintl/react'))";
  const args = ['--conditions=react-server', '--input-type=module', '-e', code];
  const [names, url] = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' }).stdout.trim().split(' ');
  expect(names).toBe('CatalogProvider,Trans,useLocale,useTranslator');
  expect(readFileSync(new URL(url), 'utf8')).toMatch(/^["']use client["']/);
});

test('the bindings are at most 2 KB', async () => {
  expect(await gzippedKilobytes("export * from 'anyintl/react';")).toBeLessThanOrEqual(2);
});

const APP = `
  import { CatalogProvider, Trans, useLocale, useTranslator } from 'anyintl/react';
  import { createCatalog } from './i18n/index.js';
  const catalog = createCatalog({ timeZone: 'UTC', formats: { twice: (value: number) => value * 2 } });
  export function App() {
    const t = useTranslator();
    const cart = useTranslator('cart');
    const [locale, setLocale] = useLocale();
    const texts: string[] = [t('title'), cart('items', { count: 1 }), cart.scope('more')('a'), t.scope('cart.more').html('a'), t.dir, locale];
    t({ id: 'new', defaultMessage: 'Hi {name}' }, { name: 'Kim' });
    t({ id: 'cart.items' }, { count: 1 });
    t('first', ['Kim', 3]);
    t.rich('terms', { name: <b /> }, { a: (children) => children.length });
    catalog.use('pl').then((pl) => pl('title'));
    // @ts-expect-error
    useTranslator('crat');
    // @ts-expect-error
    cart('title');
    // @ts-expect-error
    cart('items');
    // @ts-expect-error
    t({ id: 'cart.items', defaultMessage: '' }, { n: 1 });
    // @ts-expect-error
    t({ id: 'new' });
    // @ts-expect-error
    t('first', ['Kim']);
    // @ts-expect-error
    t.rich('terms', {}, {});
    // @ts-expect-error
    t('cart.items', 'three');
    return (
      <CatalogProvider catalog={catalog} locale="pl">
        <button onClick={() => setLocale('pl')}>{texts}</button>
        <Trans id="title" />
        <Trans id="terms" values={{ name: <b /> }} tags={{ a: <a href="/" />, b: (children) => <b>{children}</b> }} />
        <Trans id="new" defaultMessage="Hi {name}" values={{ name: 1 }} />
        {/* @ts-expect-error */}
        <Trans id="titel" />
        {/* @ts-expect-error */}
        <Trans id="terms" />
        {/* @ts-expect-error */}
        <Trans id="cart.items" values={{ count: 'x' }} />
      </CatalogProvider>
    );
  }`;

test('with the compiled types, a wrong key or a missing value fails to compile', () => {
  const en = {
    title: 'x',
    first: '{0} {1, number}',
    terms: '<a>{name}</a>',
    cart: { items: '{count, plural, other {#}}', more: { a: 'x' } },
  };
  const compilerOptions = { strict: true, module: 'nodenext', jsx: 'react-jsx', noEmit: true, types: [] };
  const app = appOf({ ...inLocales({ 'en.json': en }), 'app.tsx': APP, 'tsconfig.json': { compilerOptions } }, [
    'react',
    '@types/react',
  ]);
  compile(app);
  const tsc = spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], {
    cwd: app,
    encoding: 'utf8',
  });
  expect(tsc).toMatchObject({ stdout: '', status: 0 });
});
