import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { outsideSuite } from '../tools/outside-suite.js';

function expectToPass(TEST262_DIR) {
  const options = { encoding: 'utf8', env: { ...process.env, TEST262_DIR } };
  const run = spawnSync(process.execPath, ['--import', 'tsx', 'test262-subset/run.ts'], options);
  expect(run.status, run.stdout + run.stderr).toBe(0);
  return run.stdout;
}

test('the built package conforms in realms with no Intl', { timeout: 600_000 }, () => {
  expect(expectToPass('')).toMatch(/^Own conformance tests: [1-9]/m);
});

outsideSuite({ title: 'test262', variable: 'TEST262_DIR', repository: 'tc39/test262' }, (checkout) => {
  test('passes, but for the expected failures', { timeout: 600_000 }, () => {
    const report = expectToPass(checkout);
    console.log(report);
    expect(report).toMatch(/^test262 intl402: [1-9]/m);
  });
});
