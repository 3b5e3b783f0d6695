import { dirname } from 'node:path';
import { withMends } from './es5-mends.js';
import { withinLimitsOfMuJs } from './mujs-limits.js';
import { type Esbuild, findTool, loadTool } from './tools.js';

export const ES5_TOOLS = ['@babel/core', '@babel/preset-env', 'core-js'];

interface Babel {
  transformAsync(code: string, options: object): Promise<{ code: string }>;
}

/** core-js's modules for symbols, iteration, collections, and the methods that ES2015 changed. */
const ALWAYS =
  'symbol symbol.iterator symbol.to-primitive symbol.to-string-tag array.iterator string.iterator function.name ' +
  'object.to-string object.keys object.get-prototype-of object.get-own-property-names object.freeze ' +
  'number.constructor date.to-primitive map set weak-map weak-set';

/** The rest of the ES2015 library. Each is needed if the script has its name. */
const BY_NAME = {
  array: 'copy-within fill find find-index from of',
  math: 'acosh asinh atanh cbrt clz32 cosh expm1 fround hypot imul log10 log1p log2 sign sinh tanh trunc',
  number: 'epsilon is-finite is-integer is-nan is-safe-integer max-safe-integer min-safe-integer parse-float parse-int',
  object: 'assign is set-prototype-of',
  reflect: 'apply construct define-property delete-property get get-prototype-of has own-keys set set-prototype-of',
  string: 'code-point-at ends-with from-code-point includes repeat starts-with',
};

export async function lowerToEs5(esbuild: Esbuild, script: string): Promise<string> {
  const { code } = await loadTool<Babel>('@babel/core').transformAsync(script, {
    sourceType: 'script',
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    compact: true,
    plugins: [withinLimitsOfMuJs],
    presets: [[findTool('@babel/preset-env'), { forceAllTransforms: true, modules: false }]],
  });
  return (await esbuild.transform(withMends(code), { target: 'es5', minifyWhitespace: true, minifyIdentifiers: true }))
    .code;
}

/** As much of the library as a script uses. core-js installs only what the engine lacks or gets wrong. */
export async function es2015Library(esbuild: Esbuild, script: string): Promise<string> {
  const used = Object.entries(BY_NAME).flatMap(([owner, names]) =>
    names
      .split(' ')
      .filter((name) => new RegExp(`\\.${name.replaceAll('-', '_?')}\\b`, 'i').test(script))
      .map((name) => `${owner}.${name}`),
  );
  const { outputFiles } = await esbuild.build({
    stdin: {
      contents: [...ALWAYS.split(' '), ...used].map((name) => `require('./modules/es.${name}.js');`).join('\n'),
      resolveDir: dirname(findTool('core-js') as string),
    },
    bundle: true,
    format: 'iife',
    target: 'es5',
    minify: true,
    tsconfigRaw: '{}',
    write: false,
  });
  return outputFiles[0].text;
}
