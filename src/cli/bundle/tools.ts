/** The build tools are optional peer dependencies, so that only those who make a bundle install them. */
import { createRequire } from 'node:module';
import { UsageError } from '../command.js';
import { DIST } from './packs.js';

export type Esbuild = typeof import('esbuild');

const require = createRequire(import.meta.url);

/** The project's folder is searched too, for a command that was installed globally or by `npx`. */
export function findTool(name: string): string | undefined {
  try {
    return require.resolve(name, { paths: [DIST, process.cwd()] });
  } catch {
    return undefined;
  }
}

export function requireTools(names: readonly string[]): void {
  const missing = names.filter((name) => findTool(name) === undefined);
  if (missing.length)
    throw new UsageError(`This bundle needs build tools. Run: npm install --save-dev ${missing.join(' ')}`);
}

export function loadTool<Tool>(name: string): Tool {
  return require(findTool(name) as string);
}
