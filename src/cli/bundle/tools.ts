import { findTool } from '../../tooling/peers.js';
import { UsageError } from '../command.js';

export { findTool, loadTool } from '../../tooling/peers.js';

export type Esbuild = typeof import('esbuild');

export function requireTools(names: readonly string[]): void {
  const missing = names.filter((name) => findTool(name) === undefined);
  if (missing.length)
    throw new UsageError(`This bundle needs build tools. Run: npm install --save-dev ${missing.join(' ')}`);
}
