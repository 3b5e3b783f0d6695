/** What an app says of itself, outside its translations. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findUpwards } from '../../project/disk/find-upwards.js';
import { readBytes } from '../../project/disk/read-bytes.js';
import { JsonTree } from '../../project/trees/json-tree.js';
import { isGroup, requireGroup } from '../../project/trees/tree.js';

export interface Manifest {
  path: string;
  /** Of every kind, those for development too. */
  dependencies: ReadonlySet<string>;
}

/** The `package.json` of the translations' own package, then that of `root`, and those between. */
export async function readManifests(root: string, locales: string): Promise<Manifest[]> {
  const paths = new Set<string>();
  const outermost = findUpwards('package.json', root);
  for (let path = findUpwards('package.json', locales); path && !paths.has(path); ) {
    paths.add(path);
    path = path === outermost ? undefined : findUpwards('package.json', join(dirname(path), '..'));
  }
  if (outermost) paths.add(outermost);
  return Promise.all(
    Array.from(paths, async (path) => {
      const manifest = requireGroup(new JsonTree(path, await readBytes(path)));
      const lists = [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies].filter(isGroup);
      return { path, dependencies: new Set(lists.flatMap(Object.keys)) };
    }),
  );
}

const SET_UP_FILE =
  /(i18n|intl|lingui|locale|l10n).*\.[cm]?[jt]sx?$|(^|\/)(manifest\.json|(nuxt|next)\.config\.\w+)$|inlang\/settings\.json$/i;
const MOST_FILES = 100;

export interface Statement {
  name: string;
  value: string;
  file: string;
}

/** The options that the app gives its library in so many words, such as `defaultNS: 'common'`. Nothing is run. */
export function findStatements(
  root: string,
  files: readonly (readonly string[])[],
  names: readonly string[],
): Statement[] {
  const pattern = new RegExp(`^(?!\\s*(?://|\\*)).*?\\b(${names.join('|')})["']?\\s*:\\s*["']([\\w./-]+)["']`, 'gm');
  const likely = files.filter((file) => SET_UP_FILE.test(file.join('/')) && !/\b(test|spec)s?\b/.test(file.join('/')));
  const statements = likely
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_FILES)
    .flatMap((inner) => {
      const file = join(root, ...inner);
      return Array.from(readOrNothing(file).matchAll(pattern), ([, name, value]) => ({ name, value, file }));
    });
  return statements.sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
}

function readOrNothing(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
