import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { serveSite } from '../playground/serve.js';
import { binOf } from './package/project.js';
import { root } from './translate/helpers.js';

const PACKAGES = {
  react: ['react', 'react-dom', '@types/react', '@types/react-dom'],
  vue: ['vue', '@vitejs/plugin-vue'],
};

/** A copy of an example with its packages, and what removes it. */
export function copyExample(name) {
  const app = mkdtempSync(join(tmpdir(), 'anyintl-'));
  cpSync(join(root, 'examples', name), app, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|dist|i18n)$/.test(path),
  });
  for (const dependency of ['anyintl', ...PACKAGES[name]]) {
    const link = join(app, 'node_modules', dependency);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(dependency === 'anyintl' ? root : join(root, 'node_modules', dependency), link, 'junction');
  }
  return { app, remove: () => rmSync(app, { recursive: true }) };
}

/** Builds an example as its script does, checks its translations and React's types, and serves it. */
export async function serveExample(name) {
  const { app, remove } = copyExample(name);
  const compilerOptions = { strict: true, module: 'nodenext', jsx: 'react-jsx', noEmit: true, types: [] };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  const options = { cwd: app, encoding: 'utf8', env: { ...process.env, NODE_ENV: 'production' } };
  const steps = [
    [binOf('vite'), 'build'],
    [join(root, 'dist/cli/main.js'), 'check'],
  ];
  for (const args of name === 'react' ? [...steps, [binOf('typescript', 'tsc')]] : steps) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    expect(status, stdout + stderr).toBe(0);
  }
  const names = readdirSync(join(app, 'dist'), { recursive: true }).filter((file) => file.includes('.'));
  const site = new Map(names.map((file) => [file.replaceAll('\\', '/'), readFileSync(join(app, 'dist', file))]));
  remove();
  return serveSite(site, 0);
}
