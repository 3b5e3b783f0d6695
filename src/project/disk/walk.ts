import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { TranslationError } from '../../translate/message/error.js';

/** Whether to leave out a folder, given the names that lead to it. */
type SkipsFolder = (names: readonly string[]) => boolean;

const isForeign = (name: string): boolean => name.startsWith('.') || name === 'node_modules' || name === '__MACOSX';

/** Undefined for a link that leads nowhere. */
function follow(entry: Dirent, folder: string): Dirent | Stats | undefined {
  try {
    return entry.isSymbolicLink() ? statSync(join(folder, entry.name)) : entry;
  } catch {
    return undefined;
  }
}

function open(folder: string): { real: string; entries: Dirent[] } {
  try {
    return { real: realpathSync(folder), entries: readdirSync(folder, { withFileTypes: true }) };
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const reason = { ENOENT: 'No such folder', ENOTDIR: 'Expected a folder, not a file' }[code];
    throw new TranslationError('invalid-file', reason ?? `Cannot read the folder: ${code}`, { file: folder });
  }
}

/** Each file below `root` as the names that lead to it, in an order that is the same on every machine. */
export function walk(root: string, skips?: SkipsFolder, onLink?: (path: string) => unknown): string[][] {
  const files: string[][] = [];
  const visit = (names: readonly string[], ancestors: readonly string[]): void => {
    const folder = join(root, ...names);
    const { real, entries } = open(folder);
    if (ancestors.includes(real)) return;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isForeign(entry.name)) continue;
      const inner = [...names, entry.name];
      if (entry.isSymbolicLink()) onLink?.(join(folder, entry.name));
      const kind = follow(entry, folder);
      // A link that leads nowhere counts as a file, so that reading it reports it.
      if (!kind || kind.isFile()) files.push(inner);
      else if (kind.isDirectory() && !skips?.(inner)) visit(inner, [...ancestors, real]);
    }
  };
  visit([], []);
  return files;
}
