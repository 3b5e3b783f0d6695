/** Builds apps as React Native builds a release: Metro with its Babel preset, and then today's Hermes compiler. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { hermesCompiler } from './hermes.js';
import { projectRoot } from './paths.js';

/** All that an app may import besides anyintl. Metro would take a minute to list the rest of `node_modules`. */
const PACKAGES = ['@babel/runtime', '@formatjs', 'metro-runtime', 'react'];

interface Metro {
  loadConfig(argv: object, config: object): Promise<object>;
  runBuild(config: object, options: object): Promise<{ code: string }>;
}

export interface MetroBundle {
  readonly code: string;
  /** With the app's own, and Babel's helpers. */
  readonly modules: number;
}

export class MetroProject {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'anyintl-metro-')));
  private builds = 0;

  constructor(private readonly packageRoot = projectRoot) {
    const require = createRequire(import.meta.url);
    const preset = [require.resolve('@react-native/babel-preset'), { unstable_transformProfile: 'hermes-stable' }];
    // FormatJS asks for this plugin.
    const plugins = [require.resolve('@babel/plugin-transform-class-static-block')];
    this.write({ 'package.json': '{}' });
    this.write({ 'babel.config.js': `module.exports = ${JSON.stringify({ presets: [preset], plugins })};` });
    this.link('anyintl', packageRoot);
    for (const name of PACKAGES) this.link(name, join(projectRoot, 'node_modules', name));
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Runs `anyintl` in the project. */
  command(...args: string[]): void {
    execFileSync(process.execPath, [join(this.packageRoot, 'dist/cli/main.js'), ...args], { cwd: this.folder });
  }

  async bundle(source: string): Promise<MetroBundle> {
    const metro: Metro = createRequire(import.meta.url)('metro');
    const entry = `app-${this.builds++}.js`;
    this.write({ [entry]: source });
    const config = await metro.loadConfig({ cwd: this.folder }, this.config());
    const { code } = await metro.runBuild(config, { entry, platform: 'android', dev: false, minify: false });
    return { code, modules: code.match(/^__d\(/gm)?.length ?? 0 };
  }

  /** In bytes. As in a release, the debugging information goes to a source map. */
  bytecodeSize({ code }: MetroBundle): number {
    this.write({ 'bundle.js': code });
    const flags = ['-O', '-w', '-emit-binary', '-output-source-map', '-out', 'bundle.hbc', 'bundle.js'];
    execFileSync(hermesCompiler, flags, { cwd: this.folder });
    return statSync(join(this.folder, 'bundle.hbc')).size;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private link(name: string, target: string): void {
    const path = join(this.folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, 'junction');
  }

  private config(): object {
    const { FileStore } = createRequire(import.meta.url)('metro-cache');
    const allowed = PACKAGES.map((name) => name.split('/')[0]).join('|');
    return {
      projectRoot: this.folder,
      watchFolders: [...new Set([this.packageRoot, projectRoot])],
      resolver: {
        blockList: new RegExp(`[\\\\/]\\.git[\\\\/]|[\\\\/]node_modules[\\\\/](?!(anyintl|${allowed})([\\\\/]|$))`),
        nodeModulesPaths: [join(this.folder, 'node_modules')],
        resolverMainFields: ['react-native', 'browser', 'main'],
        unstable_conditionNames: ['react-native'],
        useWatchman: false,
      },
      transformer: { asyncRequireModulePath: 'metro-runtime/src/modules/asyncRequire' },
      cacheStores: [new FileStore({ root: join(projectRoot, 'node_modules/.cache/anyintl-metro') })],
      maxWorkers: 1,
      reporter: { update() {} },
    };
  }
}
