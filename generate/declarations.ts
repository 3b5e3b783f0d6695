import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENTRY_FILES } from './entries.js';

/** The modules whose types `package.json` names, below `dist/`. */
const ROOTS = [...ENTRY_FILES, 'locale-data/data-entry', 'locale-data/data-files'];

const RELATIVE_IMPORT = /((?:from |import |import\(|module )["'])(\.[\w./-]+)\.js(?=["'])/g;

/** Leaves the declarations that an app can reach. Each has a twin, since CommonJS may not import an ES module's types. */
export function emitDeclarations(): void {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
  const reached = new Set(ROOTS.map((root) => join('dist', `${root}.d.ts`)));
  for (const file of reached) {
    const text = readFileSync(file, 'utf8');
    for (const [, , path] of text.matchAll(RELATIVE_IMPORT)) reached.add(join(dirname(file), `${path}.d.ts`));
    writeFileSync(file.replace(/ts$/, 'cts'), text.replace(RELATIVE_IMPORT, '$1$2.cjs'));
  }
  for (const path of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    const file = join('dist', path);
    if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}
