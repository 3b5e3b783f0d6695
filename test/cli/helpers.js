import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../translate/helpers.js';

/** Runs the built command in `cwd`. */
export function anyintl(cwd, args, nodeFlags = []) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 100_000 };
  return spawnSync(process.execPath, [...nodeFlags, join(root, 'dist/cli/main.js'), ...args], options);
}
