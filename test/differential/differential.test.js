import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { oracleNode } from '../../tools/paths.js';

test.skipIf(!oracleNode)('random calls agree with ICU 78', { timeout: 600_000 }, () => {
  const run = spawnSync(oracleNode, ['test/differential/run.js', '--count', '3000', '--show', '3'], {
    encoding: 'utf8',
  });
  expect(run.status, run.stdout + run.stderr).toBe(0);
});
