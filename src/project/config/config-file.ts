import { dirname, isAbsolute, join } from 'node:path';
import { normalizeTag } from '../../translate/catalog/names.js';
import { TranslationError } from '../../translate/message/error.js';
import { findUpwards } from '../disk/find-upwards.js';
import { readBytes } from '../disk/read-bytes.js';
import { JsonTree } from '../trees/json-tree.js';
import { UsageError } from '../usage-error.js';
import { CONFIG_NAME, type Config } from './config.js';
import { CONFIG_SCHEMA } from './schema.js';
import { validate } from './validate.js';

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
