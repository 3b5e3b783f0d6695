import type { Addition } from '../../project/document.js';
import type { Project } from '../../project/project.js';
import { type Position, shorten } from '../../translate/message/error.js';
import { intendedKey, pathsOf } from '../sources/paths.js';
import { ANY, type Usage } from '../sources/usage.js';

/** A message that the code brings along. Its key has the namespace too. */
export interface Default extends Addition {
  /** The keys that its call tries. */
  paths: readonly string[];
}

export const placeOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

/** With any error nothing is written. A warning names a default that is left out. */
export function collectDefaults(
  { uses, faults }: Usage,
  project: Project,
): { defaults: Default[]; errors: string[]; warnings: string[] } {
  const byKey = new Map<string, Default>();
  const errors = faults.map(({ message, position }) => `${placeOf(position)}: ${message}`);
  const warnings: string[] = [];
  for (const use of uses) {
    const { defaultMessage: text, position } = use;
    if (!text) continue;
    const key = intendedKey(use, project);
    const first = byKey.get(key);
    if (key.includes(ANY) || text.includes(ANY)) {
      warnings.push(`${placeOf(position)}: Left out, since its ${text.includes(ANY) ? 'default' : 'key'} is computed`);
    } else if (!first) {
      const description = use.description?.includes(ANY) ? undefined : use.description;
      byKey.set(key, { key, text, description, position, paths: [...pathsOf(use, project), key] });
    } else if (first.text !== text) {
      errors.push(`${placeOf(position)}: '${shorten(key)}' has another default at ${placeOf(first.position)}`);
    }
  }
  return { defaults: [...byKey.values()], errors, warnings };
}
