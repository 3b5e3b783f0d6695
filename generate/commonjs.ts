/**
 * A CommonJS build, for Jest. It runs on Node but has a `require` of its own, which cannot load ES modules. Node itself
 * and bundlers take the ES modules for `require` too, so an app never holds both. All entries are bundled together, so
 * they share one copy of every module.
 */
import { appendFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, posix } from 'node:path';
import { build } from 'rolldown';
import { ENTRY_FILES } from './entries.js';
import { ALL_ENTRIES, clientDirective } from './node-bundle.js';

export async function emitCommonJs(): Promise<void> {
  await build({
    ...ALL_ENTRIES,
    // As Jest resolves the package's own `imports`: without `module`.
    resolve: { conditionNames: ['node', 'require', 'default'] },
    external: (id) => !/^[.#]/.test(id) && !isAbsolute(id),
    output: {
      dir: 'dist',
      format: 'cjs',
      strict: true,
      comments: false,
      exports: 'named',
      esModule: true,
      generatedCode: { symbols: false },
      // Jest refuses import() unless it is given a flag.
      dynamicImportInCjs: false,
      banner: clientDirective,
      entryFileNames: '[name].cjs',
      // Two folders below `dist/`, where `package-files.ts` expects to be.
      chunkFileNames: 'commonjs/chunks/[name]-[hash].cjs',
    },
  });
  // What an import of data leads to: on Node, data is read when it is first used.
  writeFileSync('dist/locale-data/data-entry.cjs', "'use strict';\n");
  for (const entry of ENTRY_FILES) appendFileSync(`dist/${entry}.cjs`, hintForTracers(entry));
  emitRequiredI18next();
}

/** `require('i18next')` gives the instance itself, with the named exports on it. It is the one that `import` gives. */
function emitRequiredI18next(): void {
  const code = `const { default: instance, keyFromSelector, isSafeLanguageCode } = require('#i18next');
module.exports = Object.assign(instance, { keyFromSelector, isSafeLanguageCode });
`;
  writeFileSync('dist/i18next/required.cjs', code);
  writeFileSync(
    'dist/i18next/required.d.cts',
    'declare const instance: import("./api.cjs").Instance;\nexport = instance;\n',
  );
}

/** Before Node 22, @vercel/nft follows `require` to this build, where Node then loads the bundle. It also follows this. */
function hintForTracers(entry: string): string {
  const bundled = posix.relative(posix.dirname(entry), `node/${entry}.js`);
  return `// For tools that trace a deployment's files: Node loads this in the place of this module.\n__dirname + '/${bundled}';\n`;
}
