import { CODES, type FindingCode } from '../tooling/check/finding.js';
import { normalizeTag } from '../translate/catalog/names.js';
import { type Flags, UsageError } from './command.js';
import type { Project } from './project.js';

/** A flag that may be repeated, and may join its items with commas. */
function listOf(flags: Flags, name: string): string[] | undefined {
  const items = (flags[name] as string[] | undefined)?.flatMap((list) => list.split(',')).map((item) => item.trim());
  return items?.some(Boolean) ? items.filter(Boolean) : items;
}

export function codesFlag(flags: Flags, name: string): FindingCode[] | undefined {
  return listOf(flags, name)?.map((given) => {
    const code = CODES.find((known) => known === given);
    if (!code) throw new UsageError(`--${name} has '${given}', which is not one of ${CODES.join(', ')}`);
    return code;
  });
}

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
