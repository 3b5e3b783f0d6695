import { createRequire } from 'node:module';
import { bundleApp } from './bundle.js';
import { findProgram } from './programs.js';
import { shellOf } from './shells.js';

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
export const runOnDuktape = shellOf('Duktape', duktape).run;
