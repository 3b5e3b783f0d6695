import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { normalizeTag } from '../../translate/catalog/names.js';
import { TranslationError } from '../../translate/message/error.js';
import { readBytes } from '../disk/read-bytes.js';
import { JsonTree } from '../trees/json-tree.js';
import { UsageError } from '../usage-error.js';
import { CONFIG_NAME, type Config } from './config.js';
import { CONFIG_SCHEMA } from './schema.js';
import { validate } from './validate.js';

/** The file of that name in `start`, else in the nearest folder above it. */
export function findUpwards(name: string, start: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return join(start, relative(start, folder), name);
    if (dirname(folder) === folder) return undefined;
  }
}

export const findConfigFile = (start: string): string | undefined => findUpwards(CONFIG_NAME, start);

async function readSettings(file: string): Promise<Config> {
  try {
    const tree = new JsonTree(file, await readBytes(file));
    validate(tree.root, CONFIG_SCHEMA, (path, reason) => {
      throw new TranslationError('invalid-file', reason, tree.locate(path));
    });
    return tree.root as Config;
  } catch (error) {
    if (!(error instanceof TranslationError)) throw error;
    throw new UsageError(error.message.replace('write {} for no messages', 'it needs "locales" at the least'));
  }
}

/** Throws a `UsageError` that names the line of a mistake. */
export async function readConfigFile(file: string): Promise<Config> {
  const { locales, source, sources, compile, ...others } = await readSettings(file);
  // A file that was written on Windows works everywhere.
  const reached = (path: string): string => (isAbsolute(path) ? path : join(dirname(file), path.replaceAll('\\', '/')));
  return {
    ...others,
    file,
    locales: reached(locales),
    source: normalizeTag(source),
    sources: sources?.map(reached),
    compile: { ...compile, out: compile?.out && reached(compile.out) },
  };
}
