import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { TranslationError } from '../../translate/message/error.js';

/** Each file as the names that lead to it, in an order that is the same on every machine. */
export async function listFiles(
  root: string,
  names: readonly string[] = [],
  ancestors: readonly string[] = [],
): Promise<string[][]> {
  const path = join(root, ...names);
  const refuse = (error: NodeJS.ErrnoException): never => {
    const reason = { ENOENT: 'No such folder', ENOTDIR: 'Expected a folder, not a file' }[error.code ?? ''];
    throw new TranslationError('invalid-file', reason ?? `Cannot read the folder: ${error.code}`, { file: path });
  };
  const real = await realpath(path).catch(refuse);
  if (ancestors.includes(real)) return [];
  let files: string[][] = [];
  for (const name of (await readdir(path).catch(refuse)).sort()) {
    if (name.startsWith('.') || name === 'node_modules' || name === '__MACOSX') continue;
    // A link that leads nowhere counts as a file, so that reading it reports it.
    const kind = await stat(join(path, name)).catch(() => undefined);
    if (kind?.isDirectory()) files = files.concat(await listFiles(root, [...names, name], [...ancestors, real]));
    else if (kind?.isFile() ?? true) files.push([...names, name]);
  }
  return files;
}
