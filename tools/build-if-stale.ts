// Vitest's global set-up, so that no way of starting the tests can run them on an old build.
import { spawnSync } from 'node:child_process';
import type { TestProject } from 'vitest/node';
import { isBuildFresh } from '../generate/freshness.js';

export function buildIfStale(): void {
  if (isBuildFresh()) return;
  console.error('dist/ is not built from these sources: building it first.');
  // The output goes to stderr, since stdout may be a reporter's JSON.
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'generate/build.ts'], { stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error('The build failed');
}

export function setup(project: TestProject): void {
  buildIfStale();
  project.onTestsRerun(buildIfStale);
}
