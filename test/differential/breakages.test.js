import { execFileSync, spawnSync } from 'node:child_process';
import { Intl as anyintl } from 'anyintl';
import { beforeAll, describe, expect, test } from 'vitest';
import { oracleNode } from '../../tools/paths.js';
import { BREAKAGES } from './breakages.js';

test('every service has a breakage', () => {
  const services = Object.getOwnPropertyNames(anyintl).filter((name) => /^[A-Z]/.test(name));
  expect(new Set(Object.values(BREAKAGES).map(({ service }) => service))).toEqual(new Set(services));
});

describe.skipIf(!oracleNode)('the comparison with ICU', () => {
  let failures;
  beforeAll(() => {
    failures = JSON.parse(execFileSync(oracleNode, ['test/differential/run-broken.js'], { encoding: 'utf8' }));
  }, 600_000);

  test.each(Object.entries(BREAKAGES))('fails on %s', (name, { suite }) => {
    expect(failures[suite]).toEqual([]);
    expect(failures[name].length).toBeGreaterThan(0);
  });

  test.each([
    [['--count', '200', 'lists'], /FAIL fewer than 99.9% are right/],
    [['--count', '0', 'lists'], /--count must be a whole number from 1/],
    [['list'], /There is no suite list\./],
  ])('ends with 1, when broken and given %j', (args, message) => {
    const breakLists = `import { applyBreakage, BREAKAGES } from '${new URL('breakages.js', import.meta.url)}';
      applyBreakage(Object.values(BREAKAGES).find(({ suite }) => suite === 'lists'));`;
    const preload = ['--import', `data:text/javascript,${encodeURIComponent(breakLists)}`];
    const run = spawnSync(oracleNode, [...preload, 'test/differential/run.js', ...args], { encoding: 'utf8' });
    expect(run.stdout + run.stderr).toMatch(message);
    expect(run.status).toBe(1);
  });
});
