import { expect, test } from 'vitest';
import { allLocales } from '../differential/random.js';
import { capped } from './capped.js';

test('a tag, a header or an option only ever leads to the file of a CLDR locale', () => {
  const paths = capped(`
    const { default: fs } = await import('node:fs');
    const { Intl } = await import('anyintl');
    const { Catalog } = await import('anyintl/translate');
    const { SERVICES, invoke } = await import('./test/robustness/services.js');
    const paths = new Set();
    const { readFileSync } = fs;
    fs.readFileSync = (path, ...rest) => (paths.add(String(path)), readFileSync(path, ...rest));
    (await import('node:module')).syncBuiltinESMExports();

    const catalog = new Catalog({ messages: { en: { k: '{n, number} {n, date}' } } });
    const endings = ['', '/../../index', '\\\\..', '.js', '%2f', '\\0', ' fr', '|fr:', '-index', '-x-index', '-u-co-index', '-QQ', '-Qaaa'];
    for (const text of ['..', 'index', 'packs', 'con', 'und', 'de', 'ZH-tw'].flatMap((tag) => endings.map((end) => tag + end))) {
      catalog.translator(text + ', fr;q=0.5')('k', { n: 1 });
      for (const { name, required, optional } of SERVICES) {
        const options = Object.fromEntries(Object.entries(required).map(([option, values]) => [option, values[0]]));
        for (const args of [[text, options], ...Object.keys(optional).map((option) => ['de', { ...options, [option]: text }])]) {
          try { new Intl[name](...args); } catch (error) { if (!(error instanceof RangeError)) throw error; }
        }
      }
    }
    return [...paths];`);
  const tags = paths.map((path) =>
    /[\\/]dist[\\/](?:locale[\\/]([\w-]+)[\\/][a-z-]+|packs[\\/][a-z-]+[\\/]([\w-]+))\.js$/.exec(path),
  );
  expect(paths.filter((_, i) => !allLocales.includes(tags[i]?.[1] ?? tags[i]?.[2]))).toEqual([]);
  expect(paths.length).toBeGreaterThan(10);
});

const CHURN = "const { churn } = await import('./test/robustness/churn.js');";

// Over a few languages the data in use does not change, so the heap swings by 5 MB. Unbounded caches add 100.
test('the heap stays flat while tags, options and zones keep changing', () => {
  const body = `${CHURN} return [10_000, 30_000].map((calls) => churn(calls, ['en', 'de', 'zh']));`;
  const [filled, later] = capped(body, { megabytes: 128, timeout: 110_000 });
  expect(later - filled).toBeLessThan(20);
});

test('the data of all locales is never in memory at once', () => {
  expect(capped(`${CHURN} return churn(15_000);`, { megabytes: 256, timeout: 110_000 })).toBeLessThan(120);
});
