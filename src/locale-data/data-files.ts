import type { Registration } from './registry.js';

/** The package's own data files, on hosts that can read them on demand. */
export interface DataFiles {
  /** The CLDR locale whose files serve `tag`, if there is one. */
  findLocale(tag: string): string | undefined;
  /** What a generated module would register, by its path below `dist/`. */
  read(path: string): Registration;
}

/** `#data-files` leads here on every host but Node, Bun and Deno, so a bundle holds only what was imported. */
export function dataFiles(): DataFiles | undefined {
  return undefined;
}
