import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { binOf } from './project.js';

const require = createRequire(import.meta.url);
const metroRuntime = dirname(require.resolve('metro-runtime/package.json'));
const json = JSON.stringify;

/**
 * For each bundler: its configuration files, and the script and arguments that build `bundlers/app.mjs` into
 * `out/<name>.js`. None is told anything about this package.
 */
export const bundlers = {
  esbuild: { files: { 'esbuild.cjs': esbuildScript('esbuild', 'browser') }, args: ['esbuild.cjs'] },
  'esbuild-for-node': { files: { 'esbuild.cjs': esbuildScript('esbuild-for-node', 'node') }, args: ['esbuild.cjs'] },
  vite: {
    files: {
      'vite.config.mjs': `export default {
        build: { outDir: 'out', emptyOutDir: false, rollupOptions: { input: 'bundlers/app.mjs', output: { entryFileNames: 'vite.js' } } },
      };`,
    },
    args: [binOf('vite'), 'build'],
  },
  webpack: {
    files: {
      'webpack.cjs': `require(${json(require.resolve('webpack'))})(
        {
          mode: 'production',
          entry: './bundlers/app.mjs',
          output: { path: __dirname + '/out', filename: 'webpack.js' },
          optimization: { minimize: false },
          performance: false,
        },
        (error, stats) => {
          if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
        },
      );`,
    },
    args: ['webpack.cjs'],
  },
  metro: {
    files: {
      'index.js': "import './bundlers/app.mjs';",
      // As React Native's template has them, but that the tools are not in the app's own node_modules.
      'babel.config.js': `module.exports = { presets: [[${json(require.resolve('@react-native/babel-preset'))}, { enableBabelRuntime: false }]] };`,
      'metro.config.js': `module.exports = {
        resolver: {
          resolverMainFields: ['react-native', 'browser', 'main'],
          unstable_conditionNames: ['react-native'],
          sourceExts: ['js', 'json', 'mjs', 'cjs'],
          useWatchman: false,
          extraNodeModules: { 'metro-runtime': ${json(metroRuntime)} },
        },
        watchFolders: [${json(metroRuntime)}],
        cacheStores: [],
        maxWorkers: 1,
      };`,
    },
    args: [binOf('metro'), 'build', 'index.js', '--out', 'out/metro.js', '--platform', 'android', '--minify', 'false'],
  },
};

function esbuildScript(name, platform) {
  const options = { entryPoints: ['bundlers/app.mjs'], bundle: true, platform, outfile: `out/${name}.js` };
  return `require(${json(require.resolve('esbuild'))}).buildSync(${json(options)});`;
}
