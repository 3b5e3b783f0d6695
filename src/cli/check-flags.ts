import { FINDING_CODES } from '../project/finding-codes.js';
import type { Project } from '../project/project.js';
import { normalizeTag } from '../translate/catalog/names.js';
import { type Flags, listOf, UsageError, wordsOf } from './command.js';

export const codesFlag = (flags: Flags, name: string): (typeof FINDING_CODES)[number][] | undefined =>
  wordsOf(flags, name, FINDING_CODES);

/** A language that has no catalog of its own stands for its regions. */
export function localesFlag(flags: Flags, { setup, errors }: Project): Set<string> | undefined {
  const all = [...new Set([...setup.bundles, ...errors].flatMap(({ locale }) => locale ?? []))];
  const locales = listOf(flags, 'locale')?.flatMap((given) => {
    const tag = normalizeTag(given) ?? given;
    const matching = all.includes(tag) ? [tag] : all.filter((locale) => locale.startsWith(tag + '-'));
    if (!matching.length) throw new UsageError(`--locale has '${given}', but the folder has ${all.join(', ')}`);
    return matching;
  });
  return locales && new Set(locales);
}
