/** Engines that come as a program which runs a file, and gives it a global `print`. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findProgram, requireProgram } from './programs.js';

export interface Shell {
  /** Undefined if it is not installed. */
  readonly program: string | undefined;
  /** Returns what a script gave to `print`. */
  run(script: string): Promise<string>;
}

export function shellOf(name: string, program: string | undefined, flags: readonly string[] = []): Shell {
  async function run(script: string): Promise<string> {
    const folder = mkdtempSync(join(tmpdir(), 'anyintl-shell-'));
    try {
      const file = join(folder, 'app.js');
      writeFileSync(file, script);
      const running = promisify(execFile)(requireProgram(program, name), [...flags, file], { maxBuffer: 2 ** 28 });
      return (await running).stdout;
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  return { program, run };
}

export const javaScriptCore = shellOf('JavaScriptCore', findProgram('JSC', ['jsc']));
export const spiderMonkey = shellOf('SpiderMonkey', findProgram('SPIDERMONKEY', ['js140', 'js128', 'js115', 'js102']));
export const muJs = shellOf('MuJS', findProgram('MUJS', ['mujs']));
/** In its default version of the language. It would fall back to its interpreter anyway, after a slow attempt. */
export const rhino = shellOf('Rhino', findProgram('RHINO', ['rhino']), ['-opt', '-1']);
