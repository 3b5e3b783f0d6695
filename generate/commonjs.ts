/**
 * A CommonJS twin of each module, for Jest. It runs on Node but has a `require` of its own, which cannot load ES
 * modules. Node itself and bundlers take the ES modules for `require` too, so an app never holds both.
 */
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { transform } from 'esbuild';
import { DATA_FOLDERS } from './compile.js';
import { ENTRY_FILES } from './entries.js';

const MODULE_URL = "const moduleUrl = require('node:url').pathToFileURL(__filename).href;";

export async function emitCommonJs(): Promise<void> {
  // Data needs no twin, since on Node it is read when it is first used.
  const files = readdirSync('dist', { withFileTypes: true })
    .filter(({ name }) => name !== 'cli' && !DATA_FOLDERS.includes(name))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(join('dist', entry.name)) : [join('dist', entry.name)]));
  for (const file of files) {
    if (file.endsWith('.d.ts')) writeTwin(file.replace(/ts$/, 'cts'), readFileSync(file, 'utf8'));
    else if (file.endsWith('.js')) writeTwin(file.replace(/js$/, 'cjs'), await toCommonJs(readFileSync(file, 'utf8')));
  }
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

/** Before Node 22, @vercel/nft follows `require` to a twin, where Node then loads the bundle. It also follows this. */
function hintForTracers(entry: string): string {
  const bundled = posix.relative(posix.dirname(entry), `node/${entry}.js`);
  return `// For tools that trace a deployment's files: Node loads this in the place of this module.\n__dirname + '/${bundled}';\n`;
}

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file));
}

async function toCommonJs(source: string): Promise<string> {
  const { code } = await transform(source, {
    format: 'cjs',
    platform: 'node',
    charset: 'utf8',
    // Jest refuses import() unless it is given a flag.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'moduleUrl' },
    banner: `'use strict';${source.includes('import.meta.url') ? MODULE_URL : ''}`,
  });
  return code;
}

function writeTwin(file: string, source: string): void {
  writeFileSync(file, source.replace(/((?:from |import |import\(|require\()["']\.[\w./-]+)\.js(?=["'])/g, '$1.cjs'));
}
