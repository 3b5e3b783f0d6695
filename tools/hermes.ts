import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { projectRoot } from './paths.js';

const FOLDERS: Record<string, string> = {
  'linux-x64': 'linux64-bin',
  'darwin-x64': 'osx-bin',
  'darwin-arm64': 'osx-bin',
  'win32-x64': 'win64-bin',
};
const folder: string | undefined = FOLDERS[`${process.platform}-${process.arch}`];
const hermes = join(projectRoot, 'node_modules/hermes-engine-cli', folder ?? '', 'hermes');
const cache = join(projectRoot, 'node_modules/.cache/anyintl-hermes');

/** Today's compiler, which has no engine with it. The one above cannot run its bytecode. */
export const hermesCompiler = join(projectRoot, 'node_modules/hermes-compiler/hermesc', folder ?? '', 'hermesc');

export const hasHermes = folder !== undefined;

interface Babel {
  transformSync(code: string, options: object): { code: string };
}

/** Lowers a script with React Native's preset, as Metro does, and compiles it. Returns the bytecode's file. */
export function compileForHermes(script: string): string {
  const bytecode = join(cache, `${createHash('sha256').update(script).digest('hex').slice(0, 24)}.hbc`);
  if (existsSync(bytecode)) return bytecode;
  const require = createRequire(import.meta.url);
  const babel: Babel = require('@babel/core');
  const preset = { unstable_transformProfile: 'hermes-stable', enableBabelRuntime: false, dev: false };
  const { code } = babel.transformSync(script, {
    filename: 'app.js',
    sourceType: 'script',
    babelrc: false,
    configFile: false,
    compact: true,
    presets: [[require('@react-native/babel-preset'), preset]],
  });
  const source = `${bytecode}.${process.pid}.js`;
  mkdirSync(cache, { recursive: true });
  writeFileSync(source, code);
  execFileSync(hermes, ['-O', '-w', '-emit-binary', '-out', `${source}.hbc`, source]);
  renameSync(`${source}.hbc`, bytecode);
  rmSync(source);
  return bytecode;
}

/** Returns what the program gave to `print`. */
export function runOnHermes(bytecode: string, env: NodeJS.ProcessEnv = process.env): string {
  return execFileSync(hermes, ['-w', bytecode], { encoding: 'utf8', env, maxBuffer: 2 ** 28 });
}
