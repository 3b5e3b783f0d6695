import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { es2015Library, lowerToEs5 } from '../../dist/cli/bundle/es5.js';
import { wrap } from '../../dist/cli/bundle/script.js';
import { bundleApp, importsOf } from '../../tools/bundle.js';
import { chosenCalls } from './chosen-calls.js';
import { engines, skipsWithout } from './engines.js';
import { es5Engines } from './es5-engines.js';
import { LOCALES } from './locales.js';

const CALLS_FOR_EACH_SUITE = process.env.ENGINE_CALLS ?? '200';
const { 'V8 without Intl': reference, ...others } = engines;

function randomCalls() {
  const generator = fileURLToPath(new URL('random-calls.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [generator, CALLS_FOR_EACH_SUITE], { maxBuffer: 2 ** 28 }));
}

function appOf(calls) {
  return `
    import 'anyintl/polyfill-force';
    ${importsOf(LOCALES.map((locale) => `anyintl/locale/${locale}`))}
    ${importsOf(['th', 'lo', 'km', 'my', 'cj'].map((name) => `anyintl/dictionary/${name}`))}
    import { configure } from 'anyintl';
    import * as functions from 'anyintl/functions';
    import { Catalog, TranslationError, trans } from 'anyintl/translate';
    import { printOutcomes } from './test/engines/print-outcomes.js';

    if (typeof console === 'object') console.warn = () => {};
    configure({ locale: 'en-US', timeZone: 'Europe/Paris' });
    const bigIntOrText = (digits) => (typeof BigInt === 'function' ? BigInt(digits) : digits);
    printOutcomes([${calls.map((call) => `() => (${call})`).join(',\n')}]);`;
}

const linesOf = (output) => output.trimEnd().split(/\r?\n/);
let calls;
let script;
let expected;

beforeAll(async () => {
  calls = [...chosenCalls.map(({ code }) => code), ...randomCalls()];
  script = await bundleApp(appOf(calls));
  expected = linesOf(reference.run(script));
});

test('V8 without Intl gives the right answers', () => {
  expect(expected).toHaveLength(calls.length);
  const outcomes = chosenCalls.map(({ code }, index) => ({ code, ...JSON.parse(expected[index]) }));
  expect(outcomes).toEqual(chosenCalls.map(({ code, want }) => ({ code, value: want })));
});

test('the calls reach every service, and few of them throw', () => {
  const answered = calls.filter((_, index) => expected[index].startsWith('{"value"'));
  expect(new Set(answered.map((call) => /new Intl\.(\w+)/.exec(call)?.[1]).filter(Boolean)).size).toBe(10);
  expect(answered.length / calls.length).toBeGreaterThan(0.9);
});

for (const [name, { isSkipped, run }] of Object.entries(others)) {
  test.skipIf(isSkipped)(`${name} prints the same bytes`, { timeout: 300_000 }, async () => {
    const lines = linesOf(await run(script));
    const differences = calls
      .map((call, index) => ({ call: call.slice(0, 400), got: lines[index], want: expected[index] }))
      .filter(({ got, want }) => got !== want);
    expect(differences.slice(0, 20), `${differences.length} of ${calls.length} calls differ`).toEqual([]);
    expect(lines).toHaveLength(calls.length);
  });
}

describe('lowered as `anyintl bundle --target es5` does it', () => {
  // Such a script has no catalog. These engines are slow, so they get a share of the random calls.
  const isMade = (call, index) => !/Catalog|trans\(/.test(call) && (index < chosenCalls.length || index % 4 === 0);
  const byKey = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
  // ES5 does not say in which order an object's keys come, and MuJS sorts them.
  const normal = (line) => JSON.stringify(JSON.parse(line), byKey);
  let lowered;

  async function lower() {
    const app = await bundleApp(appOf(calls.filter(isMade)).replace(/import .* from 'anyintl\/translate';/, ''));
    const code = await lowerToEs5(esbuild, wrap(app));
    return (await es2015Library(esbuild, code)) + code;
  }

  for (const [name, { shell, faults }] of Object.entries(es5Engines)) {
    test.skipIf(skipsWithout(shell.program))(`${name} gives the same answers`, { timeout: 300_000 }, async () => {
      lowered ??= lower();
      const lines = linesOf(await shell.run(await lowered));
      const wanted = expected.filter((_, index) => isMade(calls[index], index));
      expect(lines).toHaveLength(wanted.length);
      const differences = calls
        .filter(isMade)
        .map((call, index) => ({ call, got: normal(lines[index]), want: normal(wanted[index]) }))
        .filter(({ got, want }) => got !== want);
      expect(differences.filter(({ call }) => !faults.some((fault) => fault.test(call))).slice(0, 20)).toEqual([]);
      expect(differences.length / lines.length).toBeLessThan(0.02);
    });
  }
});
