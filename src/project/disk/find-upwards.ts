import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

/** The file of that name in `start`, else in the nearest folder above it. */
export function findUpwards(name: string, start: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return join(start, relative(start, folder), name);
    if (dirname(folder) === folder) return undefined;
  }
}
