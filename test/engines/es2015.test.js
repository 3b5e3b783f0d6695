import { runInContext } from 'node:vm';
import { expect, test } from 'vitest';
import { createBareRealm } from '../../tools/bare-realm.js';
import { bundleApp } from '../../tools/bundle.js';

/** Takes away what later editions added, and makes `sort` as unstable as ES2015 allows. */
const BACK_TO_ES2015 = `
  for (const name of ['getOwnPropertyDescriptors', 'entries', 'values', 'fromEntries', 'hasOwn']) delete Object[name];
  for (const name of ['includes', 'flat', 'flatMap', 'at', 'findLast']) delete Array.prototype[name];
  for (const name of ['padStart', 'padEnd', 'trimEnd', 'replaceAll', 'matchAll', 'at']) delete String.prototype[name];
  const { sort } = Array.prototype;
  Array.prototype.sort = function (compare) {
    return sort.call(this.reverse(), compare);
  };`;

test('object spread and the locale matcher need nothing after ES2015', async () => {
  const app = await bundleApp(
    `import 'anyintl/polyfill';
    import 'anyintl/locale/ar-EG';
    globalThis.results = [
      new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', notation: 'compact' }).format(2e6),
      new Intl.NumberFormat('ar-JO').resolvedOptions().locale,
    ].join();`,
    { target: 'es2015' },
  );
  expect(runInContext(`${BACK_TO_ES2015} ${app} results`, createBareRealm())).toBe('€2M,ar');
});
