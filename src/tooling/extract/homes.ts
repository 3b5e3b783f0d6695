import { UsageError } from '../../cli/command.js';
import type { Project } from '../../cli/project.js';
import type { FileSource } from '../../project/document.js';
import { spellingIn } from '../../translate/catalog/bundle.js';
import { shorten } from '../../translate/message/error.js';
import { Analysis } from '../check/analysis.js';
import { emptyKeys } from '../check/known-keys.js';
import { type Default, faultIn, placeOf } from './defaults.js';
import { pathOf } from './write-defaults.js';

/** The source texts of other locales' PO files count as a source locale that has no file. */
function sourceFiles({ files, source }: Project): FileSource[] {
  const [{ locale }] = source;
  const foreign = new Set(files.filter((file) => file.locale !== locale).map((file) => pathOf(file.source)));
  const own = files.filter((file) => file.locale === locale && !foreign.has(pathOf(file.source)));
  if (!own.length) throw new UsageError(`The folder has no file of ${locale} to add to: create one, or pass --source`);
  return own.map((file) => file.source);
}

/** The file whose namespace a key begins with, else the one for keys without, and the key within it. */
function homeOf(key: string, files: readonly FileSource[]): [FileSource, string] | undefined {
  const lengthOf = ({ namespace = '' }: FileSource): number => namespace.length;
  const [named] = files
    .filter(({ namespace }) => namespace && key.startsWith(namespace) && /^[.:]./.test(key.slice(namespace.length)))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  if (named) return [named, key.slice(lengthOf(named) + 1)];
  const general =
    files.find(({ namespace }) => !namespace) ?? files.find(({ namespace }) => namespace === 'translation');
  return general && [general, key];
}

/** The defaults that the source locale lacks, by the file that is to hold them. */
export function findHomes(
  project: Project,
  defaults: readonly Default[],
  errors: string[],
): Map<FileSource, Default[]> {
  const files = sourceFiles(project);
  const empty = emptyKeys(new Analysis(project, project.source));
  const byFile = new Map<FileSource, Default[]>();
  for (const given of defaults) {
    if (project.source.some((bundle) => spellingIn(bundle, given.key))) continue;
    const [file, key = ''] = homeOf(given.key, files) ?? [];
    if (empty.has(file?.namespace ? `${file.namespace}.${key}` : key)) continue;
    const error = file
      ? faultIn(given, project.syntax)
      : `${placeOf(given.position)}: '${shorten(given.key)}' begins with none of the namespaces ${files.map(({ namespace }) => namespace).join(', ')}`;
    if (error) errors.push(error);
    else if (file && !byFile.get(file)?.push({ ...given, key })) byFile.set(file, [{ ...given, key }]);
  }
  return byFile;
}
