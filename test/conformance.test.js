import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the built package conforms in realms with no Intl', { timeout: 600_000 }, () => {
  const run = spawnSync(process.execPath, ['--import', 'tsx', 'test262-subset/run.ts'], { encoding: 'utf8' });
  console.log(run.stdout);
  expect(run.status, run.stdout + run.stderr).toBe(0);
});
