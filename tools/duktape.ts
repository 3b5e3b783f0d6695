import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bundleApp } from './bundle.js';
import { findProgram, requireProgram } from './programs.js';

export const duktape = findProgram('DUKTAPE', ['duk']);

interface Babel {
  transformSync(code: string, options: object): { code: string };
}

/** Lowers a script to ES5 with Babel, and puts core-js's ES2015 library before it. */
export async function compileForEs5(script: string): Promise<string> {
  const require = createRequire(import.meta.url);
  const babel: Babel = require('@babel/core');
  const { code } = babel.transformSync(script, {
    sourceType: 'script',
    babelrc: false,
    configFile: false,
    compact: true,
    presets: [[require('@babel/preset-env'), { forceAllTransforms: true, modules: false }]],
  });
  return `${await bundleApp("import 'core-js/es';", { target: 'es5', tsconfigRaw: {} })}\n${code}`;
}

/** Returns what an ES5 script gave to `print`. */
export async function runOnDuktape(script: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'anyintl-duktape-'));
  try {
    const file = join(folder, 'app.js');
    writeFileSync(file, script);
    return (await promisify(execFile)(requireProgram(duktape, 'Duktape'), [file], { maxBuffer: 2 ** 28 })).stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
