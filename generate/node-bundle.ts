/**
 * What Node itself loads. It spends far longer on finding and linking 150 small modules than on running them, so it
 * gets the services as one chunk. All entries are bundled together, so they share one copy of every module.
 */
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { build, type InputOptions } from 'rolldown';
import { ENTRY_FILES } from './entries.js';

const FOLDER = 'dist/node';
/** What `#dictionary-files` leads to. It imports the module behind `#data-files`. */
const DATA_FILES = resolve('dist/locale-data/node/dictionary-files.js');

/** In bytes. A second copy of such a table costs the package more than one more module costs a start. */
const LARGE_TABLE = 40_000;

export const ALL_ENTRIES: InputOptions = {
  input: Object.fromEntries(ENTRY_FILES.map((entry) => [entry, `dist/${entry}.js`])),
  platform: 'node',
  tsconfig: false,
  // `clientDirective` puts React's back.
  onLog: (level, log, next) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : next(level, log)),
};

/** Node's loader for server components looks for it too. */
export const clientDirective = ({ name }: { name: string }): string =>
  name === 'entries/react' ? "'use client';" : '';

export async function emitNodeBundle(): Promise<void> {
  // Imported data registers with this very registry, so it stays where it is.
  const outside = reachedFrom(resolve('dist/locale-data/registry.js'), new Set(largeTables()));
  const services = reachedFrom(DATA_FILES, reachedFrom(resolve('dist/index.js')));
  await build({
    ...ALL_ENTRIES,
    external: (id, _, isResolved) =>
      isResolved ? outside.has(id) : !/^\.|^#(.*-files|all-extra-units)$/.test(id) && !isAbsolute(id),
    makeAbsoluteExternalsRelative: false,
    plugins: [{ name: 'relative', renderChunk: (code, { fileName }) => importRelatively(code, fileName, outside) }],
    output: {
      dir: FOLDER,
      comments: { jsdoc: false },
      banner: clientDirective,
      chunkFileNames: 'chunks/[name]-[hash].js',
      codeSplitting: { groups: [{ name: 'services', test: (id) => services.has(id) }] },
    },
  });
  // TypeScript looks for the types beside the module that Node would load.
  for (const entry of ENTRY_FILES) {
    const target = posix.relative(posix.dirname(`node/${entry}`), `${entry}.js`);
    const hasDefault = /\bdefault\b/.test(readFileSync(`dist/${entry}.js`, 'utf8'));
    const lines = ['*', ...(hasDefault ? ['{ default }'] : [])].map((names) => `export ${names} from "${target}";\n`);
    writeFileSync(`${FOLDER}/${entry}.d.ts`, lines.join(''));
  }
}

function largeTables(): string[] {
  const files = readdirSync('dist/generated').map((file) => resolve('dist/generated', file));
  return files.filter((file) => file.endsWith('.js') && statSync(file).size > LARGE_TABLE);
}

/** Rolldown would make these paths relative to the sources, not to its output. */
function importRelatively(code: string, chunk: string, files: ReadonlySet<string>): string {
  const specifier = (file: string): string => relative(dirname(resolve(FOLDER, chunk)), file).replaceAll(sep, '/');
  return [...files].reduce((text, file) => text.replaceAll(JSON.stringify(file), `"${specifier(file)}"`), code);
}

function reachedFrom(file: string, reached = new Set<string>()): Set<string> {
  if (reached.has(file)) return reached;
  reached.add(file);
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from|^import) "(\.[^"]+)";$/gm)) {
    reachedFrom(resolve(dirname(file), path), reached);
  }
  return reached;
}
