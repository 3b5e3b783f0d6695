import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundleApp, importsOf } from '../../tools/bundle.js';
import { oracleNode } from '../../tools/paths.js';
import { engines } from './engines.js';

const LOCALES = ['en-US', 'en-GB', 'de', 'fr', 'pl', 'ru', 'ar-EG', 'hi', 'ja', 'zh-TW'];
const APP = `import { printClientCalls } from './test/engines/client-calls.js';
  printClientCalls(${JSON.stringify(LOCALES)});`;
const POLYFILL = importsOf(['anyintl/polyfill', ...LOCALES.map((locale) => `anyintl/locale/${locale}`)]);

const outcomesOf = (output) => output.trimEnd().split(/\r?\n/).map(JSON.parse);

describe.runIf(oracleNode)('Luxon, date-fns, i18next and intl-messageformat', () => {
  let script;
  let onNode;

  beforeAll(async () => {
    const input = `const print = console.log; ${await bundleApp(APP)}`;
    onNode = outcomesOf(execFileSync(oracleNode, { input, encoding: 'utf8' }));
    script = await bundleApp(POLYFILL + APP);
  });

  test('answer every call on Node 26, with its own Intl', () => {
    expect(onNode.filter(({ error }) => error)).toEqual([]);
    expect(onNode).toContainEqual({ value: ['Luxon duration pl', '1 dzień, 5 godzin i 22 minuty'] });
  });

  for (const name of ['V8 without Intl', 'Hermes', 'QuickJS']) {
    test.skipIf(engines[name].isSkipped)(`give the same results on ${name}`, async () => {
      expect(outcomesOf(await engines[name].run(script))).toEqual(onNode);
    });
  }
});
