import { lookUpKey } from '../../project/look-up.js';
import type { Project } from '../../project/project.js';
import { i18next } from './libraries/i18next.js';
import { isNamespace, pathsOf } from './paths.js';
import { ANY, type Usage } from './usage.js';

/** The namespace that has most of the keys that are found nowhere without a default one. */
function likeliest(project: Project, { uses }: Usage): string | undefined {
  const namespaces = new Set(
    project.source.flatMap(({ documents }) => documents.flatMap((own) => own.namespace ?? [])),
  );
  if (namespaces.size < 2) return [...namespaces][0];
  const has = (paths: readonly string[]): boolean => lookUpKey(project, project.source, paths) !== undefined;
  const homeless = uses.filter((use) => !use.key.includes(ANY) && !use.prefixes[0] && !has(pathsOf(use, project)));
  const counts = Array.from(namespaces, (name) => ({
    name,
    count: homeless.filter(({ key }) => has([`${name}.${key}`])).length,
  }));
  const [best] = counts.sort((a, b) => b.count - a.count);
  return best.count ? best.name : undefined;
}

/** The project with the default namespace that an i18next app has, if no project file names one. A guess is noted. */
export function withDefaultNamespace(project: Project, usage: Usage, notes: string[]): Project {
  const { config, syntax } = project;
  if (config.defaultNamespace !== undefined) return project;
  let defaultNamespace = usage.defaultNamespaces.find((name) => isNamespace(project, name));
  const mayGuess = usage.libraries.has(i18next.name) || (syntax.name === 'i18next' && !config.file);
  if (!defaultNamespace && mayGuess && !isNamespace(project, 'translation')) {
    defaultNamespace = likeliest(project, usage);
    if (defaultNamespace)
      notes.push(
        `The default namespace is taken to be ${defaultNamespace}: "defaultNamespace" in a project file settles it`,
      );
  }
  return defaultNamespace ? { ...project, config: { ...config, defaultNamespace } } : project;
}
