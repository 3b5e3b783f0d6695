import { expect, test } from 'vitest';
import { importsOf } from '../../tools/bundle.js';
import { runBareApp } from '../bare-app.js';
import cases from '../fixtures/intl.json';

// Each case is a fault that users reported against another implementation.
test.each(cases)('$kind', async ({ locales, code, want }) => {
  const imports = importsOf(['anyintl/polyfill', ...locales.map((locale) => `anyintl/locale/${locale}`)]);
  expect(await runBareApp(`${imports} report(${code});`)).toEqual({ result: want, warnings: [] });
});
