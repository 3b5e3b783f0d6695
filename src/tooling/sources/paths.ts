import type { Project } from '../../project/project.js';
import { namespacedPaths } from '../../translate/syntaxes/i18next/calls.js';
import { ANY, type KeyUse } from './usage.js';

export const isNamespace = ({ documents }: Project, name: string): boolean =>
  documents.some(({ namespace }) => namespace === name);

/** `ns` is an option only in i18next's syntax, and a value elsewhere. Under a mere guess, the folder's names tell. */
export function namespacesOf({ namespaces }: KeyUse, project: Project): readonly string[] {
  if (project.syntax.name === 'i18next') return namespaces;
  return project.guess ? namespaces.filter((name) => name.includes(ANY) || isNamespace(project, name)) : [];
}

/** The keys that a call tries, in its order. */
export function pathsOf(use: KeyUse, project: Project, prefixes = use.prefixes): string[] {
  const namespaces = namespacesOf(use, project);
  const hasOptions = project.syntax.name === 'i18next' || namespaces.length > 0;
  return prefixes.flatMap((prefix) => [
    ...(hasOptions ? namespacedPaths(use.key, prefix, namespaces) : []),
    prefix + use.key,
  ]);
}

/** The key that a call would have a catalog hold. A namespace of its own takes the place of the scope's. */
export function intendedKey(use: KeyUse, project: Project): string {
  const [prefix] = use.prefixes;
  const [namespace] = namespacesOf(use, project);
  const [path] = pathsOf(use, project);
  if (path === use.key || namespace === undefined) return path;
  const [scope] = prefix.split('.');
  return `${namespace}.${isNamespace(project, scope) ? prefix.slice(scope.length + 1) : prefix}${use.key}`;
}
