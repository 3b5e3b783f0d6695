import type { PackFamily } from '../../../locale-data/pack.js';
import type { SectionFilter } from '../packs.js';

/** One way in which a bundle differs from the package. Paths lie below `dist/`. */
export interface Trim {
  /** New sources for modules. */
  readonly modules?: Readonly<Record<string, string>>;
  /** For a module, the one in `overlays/` that all others import in its place. */
  readonly overlays?: Readonly<Record<string, string>>;
  readonly packs?: readonly (readonly [PackFamily, SectionFilter])[];
}

/** The source of a module that exports each of `tables`. */
export function tableModule(tables: object): string {
  return Object.entries(tables)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join('');
}

/** Empties the other entries, since a position is a key. */
export function keepAt(entries: readonly string[], kept: ReadonlySet<number>, empty = ''): string[] {
  return entries.map((entry, index) => (kept.has(index) ? entry : empty));
}
