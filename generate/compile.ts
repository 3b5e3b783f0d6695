import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { mendLocaleMatcher, withinEs2015 } from './floor.js';
import { writeFile } from './run-generators.js';

/** What the generators write below `dist/`. */
export const DATA_FOLDERS = ['locale', 'language', 'packs', 'dictionary', 'all-locales'];

const LOCALE_MATCHER = 'dist/generated/locale-matcher.js';

const isForNode = (file: string): boolean => /^src\/(cli|project|tooling|vite)\/|\/node[/.]/.test(file);

/** Transpiles file by file, so that any bundler can drop the modules that an app does not reach. */
export async function compile(): Promise<void> {
  for (const entry of existsSync('dist') ? readdirSync('dist') : []) {
    if (!DATA_FOLDERS.includes(entry)) rmSync(join('dist', entry), { recursive: true });
  }
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((file) => `src/${file.replaceAll(sep, '/')}`)
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));
  const common: BuildOptions = { outdir: 'dist', outbase: 'src', format: 'esm', charset: 'utf8', target: 'es2015' };
  await Promise.all([
    buildForEveryEngine({ ...common, entryPoints: files.filter((file) => !isForNode(file)) }),
    build({ ...common, entryPoints: files.filter(isForNode), target: 'node20' }),
  ]);
}

async function buildForEveryEngine(options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({ ...options, write: false });
  for (const { path, text } of outputFiles) writeFile(path, withinEs2015(text));
  writeFile(LOCALE_MATCHER, mendLocaleMatcher(readFileSync(LOCALE_MATCHER, 'utf8')));
}

export function emitConfigSchema(): Promise<void> {
  // Not imported at the top, since it reaches modules that the generators write.
  return import('../src/project/config/schema.js').then(({ CONFIG_SCHEMA, SCHEMA_PATH }) => {
    const schema = { $schema: 'http://json-schema.org/draft-07/schema#', ...CONFIG_SCHEMA };
    writeFile(SCHEMA_PATH, `${JSON.stringify(schema, null, 2)}\n`);
  });
}
