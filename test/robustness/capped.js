import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/**
 * Runs the body of an async function in a process with little memory and time, and gives what it returns. The caps are
 * far above what linear work needs, and far below what a quadratic or unbounded one would.
 */
export function capped(body, { megabytes = 96, timeout = 60_000 } = {}) {
  const input = `console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const flags = [`--max-old-space-size=${megabytes}`, '--expose-gc', '--input-type=module'];
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, flags, { input, cwd, timeout, encoding: 'utf8' }));
}
