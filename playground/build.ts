import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { projectRoot } from '../tools/paths.js';

/** A static site: each file's bytes, by its name. */
export type Site = ReadonlyMap<string, Uint8Array>;

/** The source of an object with one lazy import for each entry of `anyintl/<folder>/`. */
function loadersOf(folder: string): string {
  const files = readdirSync(join(projectRoot, 'dist', folder)).filter((file) => file.endsWith('.js'));
  const names = files.map((file) => file.slice(0, -'.js'.length));
  return `{ ${names.map((name) => `'${name}': () => import('anyintl/${folder}/${name}')`).join(',\n')} }`;
}

const loaders: Plugin = {
  name: 'loaders',
  setup(plugin) {
    plugin.onResolve({ filter: /^playground:loaders$/ }, ({ path }) => ({ path, namespace: 'loaders' }));
    plugin.onLoad({ filter: /./, namespace: 'loaders' }, () => ({
      contents: `export const locales = ${loadersOf('locale')}, dictionaries = ${loadersOf('dictionary')};`,
      resolveDir: projectRoot,
    }));
  },
};

/** Bundles the page with the built package, as an app would. Each locale is a file that is fetched when chosen. */
export async function buildSite(): Promise<Site> {
  const outdir = join(projectRoot, 'site');
  const { outputFiles } = await build({
    entryPoints: ['index.html', 'style.css', 'main.ts'].map((file) => join(projectRoot, 'playground/page', file)),
    loader: { '.html': 'copy' },
    plugins: [loaders],
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    minify: true,
    // The paths in tsconfig.json lead to the sources, and are for types alone.
    tsconfigRaw: {},
    outdir,
    write: false,
  });
  return new Map(outputFiles.map(({ path, contents }) => [path.slice(outdir.length + 1), contents]));
}
