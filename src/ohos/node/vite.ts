import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { findUserInterface, toTypeScript } from './ets.js';
import { readResourceFolders } from './resource-folders.js';

interface ArktsOptions {
  /** The app's folder `resources`, from Vite's root, for `resourceManager.getResourceManager`. */
  resources?: string;
}

const KIT = '@kit.LocalizationKit';
const MODULES = ['@ohos.intl', '@ohos.i18n', '@ohos.resourceManager'];

/** A file that names one of these imports the module that provides it. */
const REFERENCES = 'virtual:anyintl/ohos/references';
const RESOURCES = 'virtual:anyintl/ohos/resources';
const PROVIDERS: readonly (readonly [RegExp, string])[] = [
  [/(?<![\w$])\$r\b/, REFERENCES],
  [/\bgetResourceManager\b/, RESOURCES],
];

/** Vite's own, which it drops when any are given. */
const EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];

/** Runs ArkTS code that has no user interface. */
export default function arkts(options: ArktsOptions = {}): Plugin {
  for (const name of Object.keys(options)) {
    if (name !== 'resources') throw new TypeError(`Unknown option "${name}": expected resources`);
  }
  const packageFolder = dirname(createRequire(import.meta.url).resolve('anyintl/package.json'));
  // The entry that exports `$r` reads files, so a browser cannot load it.
  const references = JSON.stringify(join(packageFolder, 'dist/ohos/resources/reference.js').replaceAll('\\', '/'));
  const isOwn = (file: string): boolean => resolve(file).startsWith(join(packageFolder, 'dist'));
  let root = '';
  return {
    name: 'anyintl:arkts',
    enforce: 'pre',

    config: (config) => ({ resolve: { extensions: config.resolve?.extensions ? ['.ets'] : ['.ets', ...EXTENSIONS] } }),

    configResolved(config) {
      root = config.root;
    },

    resolveId(id) {
      // From the root, since the app's own folders have no node_modules.
      if (id === KIT) return this.resolve('anyintl/ohos');
      return MODULES.includes(id) || id === REFERENCES || id === RESOURCES ? `\0${id}` : undefined;
    },

    async load(id) {
      const name = id.startsWith('\0') ? id.slice(1) : '';
      if (MODULES.includes(name)) return `export { ${name.split('.')[1]} as default } from 'anyintl/ohos';`;
      if (name === REFERENCES) return `import { $r } from ${references}; globalThis.$r ??= $r;`;
      if (name !== RESOURCES) return undefined;
      if (options.resources === undefined) return '';
      const { folders, files } = await readResourceFolders(resolve(root, options.resources));
      for (const file of files) this.addWatchFile(file);
      return `import { registry } from ${references}; registry().folders = ${JSON.stringify(folders)};`;
    },

    async transform(source, id) {
      const [file] = id.split('?');
      const isEts = file.endsWith('.ets');
      if (/[?&](raw|url)\b/.test(id)) return undefined;
      if (!isEts && (!/\.m?[jt]sx?$/.test(file) || file.includes('/node_modules/') || isOwn(file))) return undefined;
      // At the end, they move no line.
      const imports = PROVIDERS.map(([use, module]) => (use.test(source) ? `\nimport '${module}';` : '')).join('');
      // The platform also takes its own words in a `.ts` file, which Vite then compiles as it does any other.
      const code = (file.endsWith('ts') ? toTypeScript(source) : source) + imports;
      if (!isEts) return code === source ? undefined : { code, map: null };
      try {
        return await stripTypes(code, file);
      } catch (error) {
        const found = findUserInterface(source);
        if (!found) throw error;
        const advice = 'Move the logic to a file without one, or mock this file.';
        return this.error(`${file} has the UI ${found.what}, which only HarmonyOS can run. ${advice}`, found.index);
      }
    },
  };
}

/** As the platform compiles: an import that is only a type goes, and a field without a value is not defined. */
async function stripTypes(code: string, file: string): Promise<{ code: string; map: string; moduleType: 'js' }> {
  const vite = await import('vite');
  // Before Vite 8, its compiler is esbuild.
  const result = await ('transformWithOxc' in (vite as object)
    ? vite.transformWithOxc(code, file, {
        lang: 'ts',
        decorator: { legacy: true },
        assumptions: { setPublicClassFields: true },
        typescript: { onlyRemoveTypeImports: false, removeClassFieldsWithoutInitializer: true },
        target: 'es2021',
      })
    : vite.transformWithEsbuild(code, file, {
        loader: 'ts',
        tsconfigRaw: JSON.stringify({
          compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
        }),
      }));
  return { code: result.code, map: JSON.stringify(result.map), moduleType: 'js' };
}
