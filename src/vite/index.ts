import { basename, dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { CLIENT_ID, clientModule, withHotUpdates } from './hot-modules.js';
import { LiveProject } from './live-project.js';

export interface Options {
  /** The project file, relative to Vite's root. Default: the nearest `anyintl.config.json`. */
  config?: string;
}

/** Compiles the project's translations when Vite starts, and shows a saved change in the open page. */
export default function anyintl(options: Options = {}): Plugin {
  let project: LiveProject | undefined;
  let isLive = false;
  let builds = 0;
  return {
    name: 'anyintl',
    apply: (_, { isPreview }) => !isPreview,
    // Vite would bundle the data of each language when a page first asks for it, and reload the page.
    config: () => ({ optimizeDeps: { exclude: ['anyintl'] } }),
    // Not in `buildStart`, since Vite looks for the app's dependencies before that.
    async configResolved(config) {
      isLive = config.command === 'serve' && config.mode !== 'test' && config.server.hmr !== false;
      project = await LiveProject.open(config.root, options.config, config.logger);
      if (isLive) await project.compile();
      else await project.compileOrThrow();
    },
    async buildStart() {
      if (!project || this.environment?.mode === 'dev' || isLive || !this.meta.watchMode) return;
      if (builds++) await project.compileOrThrow();
      for (const path of project.inputs) this.addWatchFile(resolve(path));
    },
    configureServer(server) {
      if (server.config.server.watch !== null) project?.watch(server);
    },
    resolveId: (id) => (id === CLIENT_ID ? `\0${id}` : undefined),
    load: (id) => (id === `\0${CLIENT_ID}` ? clientModule() : undefined),
    transform(code, id, options) {
      const [path] = id.split('?');
      if (!isLive || options?.ssr || !project?.isOutput(dirname(path))) return undefined;
      const changed = withHotUpdates(basename(path), code);
      return changed && { code: changed, map: null };
    },
  };
}
