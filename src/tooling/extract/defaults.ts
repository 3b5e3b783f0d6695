import type { Addition } from '../../project/document.js';
import type { Project } from '../../project/project.js';
import { type Position, shorten } from '../../translate/message/error.js';
import { defaultTextsOf } from '../sources/default-texts.js';
import { i18next } from '../sources/libraries/i18next.js';
import { intendedKey, isNamespace, pathsOf } from '../sources/paths.js';
import { ANY, type KeyUse, type Usage, whyUnknown } from '../sources/usage.js';

/** A message that the code brings along. Its key has the namespace too. */
export interface Default extends Addition {
  /** The keys that its call tries. */
  paths: readonly string[];
}

export const placeOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

/** The key for a default by i18next's rules, where only a colon or an option names a namespace, and never a dot. */
function i18nextKey(use: KeyUse, project: Project): string {
  const { defaultNamespace = 'translation' } = project.config;
  const key = intendedKey(use, project);
  const [scope] = use.prefixes[0].split('.');
  if (!isNamespace(project, defaultNamespace))
    return scope === 'translation' && key.startsWith('translation.') ? key.slice(scope.length + 1) : key;
  const isNamed = use.namespaces.length > 0 || isNamespace(project, scope) || /^[^\s:]+:\S/.test(use.key);
  return isNamed || (scope && use.prefixes.includes('')) ? key : `${defaultNamespace}.${key}`;
}

/** Where a call's default belongs, and the keys that would be shown in its place. */
function placeFor(use: KeyUse, usage: Usage, project: Project): { key: string; paths: string[]; others: string[] } {
  if (use.defaultBy !== i18next.name || !usage.libraries.has(i18next.name)) {
    const key = intendedKey(use, project);
    return { key, paths: [...pathsOf(use, project), key], others: [] };
  }
  const key = i18nextKey(use, project);
  const unknown = use.isScopeOpen ? project.source[0].documents.flatMap(({ namespace }) => namespace ?? []) : [];
  const namespaces = [...usage.fallbackNamespaces, ...unknown].map((namespace) => `${namespace}.`);
  const scopes = [...use.prefixes.filter(Boolean), ...namespaces, ...(use.isScopeOpen ? usage.scopes : [])];
  // A folder of one file for each locale holds the hook's namespace without naming it.
  const bare = project.documents.some(({ namespace }) => namespace) ? [] : use.prefixes;
  return { key, paths: [key], others: pathsOf(use, project, [...scopes, ...bare]) };
}

export interface Defaults {
  /** How many the code has. */
  found: number;
  /** Those that the source language lacks. */
  lacking: Default[];
  /** With any error nothing is written. */
  errors: string[];
  /** Each names a default that is left out. */
  warnings: string[];
}

export function collectDefaults(
  usage: Usage,
  project: Project,
  isPresent: (paths: readonly string[]) => boolean,
): Defaults {
  const byKey = new Map<string, Default>();
  const lacking: Default[] = [];
  const errors = usage.faults.map(({ message, position }) => `${placeOf(position)}: ${message}`);
  const warnings: string[] = [];
  for (const use of usage.uses) {
    const texts = defaultTextsOf(use, usage, project);
    if (!texts.length) continue;
    const { position, defaultBy } = use;
    const place = placeFor(use, usage, project);
    const description = use.description?.includes(ANY) ? undefined : use.description;
    for (const [suffix, text] of texts) {
      const key = place.key + suffix;
      const paths = place.paths.map((path) => path + suffix);
      const isThere = isPresent([...paths, ...place.paths, ...place.others]);
      // Other libraries allow any default beside a key that the catalog has, since it is never shown.
      const isIdle = isThere && defaultBy !== undefined;
      const first = byKey.get(key);
      if (key.includes(ANY) || text.includes(ANY)) {
        const computed = text.includes(ANY) ? 'default' : 'key';
        if (!isIdle) warnings.push(`${placeOf(position)}: Left out, since its ${computed} is computed`);
      } else if (!first) {
        const given = { key, text, description, position, paths };
        byKey.set(key, given);
        if (!isThere && !(use.isProbe && defaultBy)) lacking.push(given);
      } else if (first.text !== text && !isIdle) {
        errors.push(`${placeOf(position)}: '${shorten(key)}' has another default at ${placeOf(first.position)}`);
      }
    }
  }
  if (usage.generated)
    (byKey.size ? warnings : errors).push(`Messages with no id are left out. ${whyUnknown(usage.generated)}`);
  return { found: byKey.size, lacking, errors, warnings };
}
