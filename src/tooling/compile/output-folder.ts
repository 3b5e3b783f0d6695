import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isCompiled, markOf } from '../../project/compiled-mark.js';
import { writeFiles } from '../../project/disk/write-files.js';
import { UsageError } from '../../project/usage-error.js';

/** The text of each module in a folder, by its name. */
function modulesIn(folder: string): Map<string, string> {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => /\.[jt]s$/.test(name));
    return new Map(entries.map((own) => [own.name, own.isFile() ? readFileSync(join(folder, own.name), 'utf8') : '']));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return new Map();
    throw new UsageError(`Cannot write ${folder}: ${code}`);
  }
}

/**
 * Makes a folder hold `files`, beside whatever this command did not write. A file that is the same is not touched, so
 * that a bundler that watches it has nothing to do. Returns the names of those that it wrote.
 */
export async function writeFolder(folder: string, files: ReadonlyMap<string, string>): Promise<string[]> {
  const present = modulesIn(folder);
  const isOurs = (name: string): boolean => isCompiled(name, present.get(name) ?? '');
  const names = new Set([...files.keys()].map((name) => name.toLowerCase()));
  const foreign = [...present.keys()].find((name) => names.has(name.toLowerCase()) && !isOurs(name));
  if (foreign) throw new UsageError(`${join(folder, foreign)} was not written by this command: choose another --out`);
  const changed = Array.from(files, ([name, code]) => ({ name, content: `${markOf(name)}\n${code}` })).filter(
    ({ name, content }) => present.get(name) !== content,
  );
  await writeFiles(changed.map(({ name, content }) => ({ path: join(folder, name), content })));
  for (const name of present.keys()) if (!files.has(name) && isOurs(name)) rmSync(join(folder, name), { force: true });
  return changed.map(({ name }) => name);
}
