import { expect, test } from 'vitest';
import { budgetCells } from '../bench/budget.js';
import { gzippedKilobytes } from '../bench/compiled-size.js';
import { APPS, IMPORTS, kilobytesOf } from '../bench/size.js';
import { bundleApp } from '../tools/bundle.js';

test.each(APPS)('$name is within $budget KB, and half of FormatJS', async (app) => {
  const kilobytes = await kilobytesOf(app, 'anyintl');
  expect(kilobytes).toBeLessThanOrEqual(app.budget);
  expect(kilobytes).toBeLessThanOrEqual((await kilobytesOf(app, 'FormatJS')) / 2);
});

test.each(IMPORTS)('$name is within $budget KB', async ({ source, budget }) => {
  expect(await gzippedKilobytes(source)).toBeLessThanOrEqual(budget);
});

test.each([
  [{ budget: 5.9, target: 5 }, 5.85, ['5', '17%']],
  [{ budget: 5.9, target: 5 }, 5, ['5', '']],
  [{ budget: 36 }, 36.01, ['36', '1%']],
])('with %j, the benchmark shows %d KB as %j', (budgeted, kilobytes, cells) => {
  expect(budgetCells(budgeted, kilobytes)).toEqual(cells);
});

test.each([
  ["import 'anyintl/locale/de'; import 'anyintl/locale/pt-BR';", false],
  ["import 'anyintl/locale/de-AT/list-format';", true],
])('with %s the locale matcher comes: %s', async (imports, comes) => {
  const [alone, withData] = await Promise.all(
    ['', imports].map((code) => bundleApp(`export * from 'anyintl'; ${code}`)),
  );
  expect([alone, withData].map((script) => script.includes('loadLocaleMatcher'))).toEqual([false, comes]);
});
