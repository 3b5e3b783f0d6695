// Paths are below `dist/`.
import { posix } from 'node:path';
import { packPath } from '../../src/locale-data/pack.js';
import { literal } from '../output.js';
import { isService } from './kinds.js';

/** Whether there is a file at `pathOf`. */
export type HasModule = (kind: string, tag: string) => boolean;

export function pathOf(kind: string, tag: string): string {
  return packPath({ kind, isShared: !isService(kind) }, tag);
}

export function specifier(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to);
  return literal(path.startsWith('.') ? path : `./${path}`);
}

export function importLine(from: string, to: string): string {
  return `import ${specifier(from, to)};\n`;
}
