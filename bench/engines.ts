import { execFileSync } from 'node:child_process';
import { compileForHermes, runOnHermes } from '../tools/hermes.js';
import { oracleNode } from '../tools/paths.js';
import { runOnQuickJs } from '../tools/quickjs.js';

export type Engine = 'V8' | 'Hermes' | 'QuickJS';

export const benchNode = oracleNode ?? process.execPath;

/** `started` is set before the script is compiled, where an engine compiles it at all. */
const V8_HOST = `
  const script = require('node:fs').readFileSync(0, 'utf8');
  globalThis.print = console.log;
  globalThis.clock = () => performance.now();
  globalThis.started = clock();
  require('node:vm').runInThisContext(script);`;

/** Runs a script in a new process or context, and parses what it prints as JSON. */
export async function runOn<Result>(engine: Engine, script: string): Promise<Result> {
  if (engine === 'V8') {
    return JSON.parse(execFileSync(benchNode, ['--expose-gc', '-e', V8_HOST], { input: script, encoding: 'utf8' }));
  }
  if (engine === 'Hermes') {
    return JSON.parse(runOnHermes(compileForHermes(`var clock = Date.now, started = clock();\n${script}`)));
  }
  // An indirect `eval` puts the parsing inside the measured time.
  return JSON.parse(
    await runOnQuickJs(`var clock = Date.now, started = clock(); (0, eval)(${JSON.stringify(script)});`),
  );
}
