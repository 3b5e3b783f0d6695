import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../cli/command.js';

/** It names the file, so that a copy which someone made under another name is theirs. */
const markOf = (name: string): string => `// ${name} was written by \`anyintl compile\`. Do not edit.`;

/**
 * Makes a folder hold `files`, beside whatever this command did not write. Nothing is replaced until every file is on
 * the disk, and a file that is the same is not touched, so that a bundler that watches it has nothing to do.
 */
export async function writeFolder(folder: string, files: ReadonlyMap<string, string>): Promise<void> {
  const staged = new Map<string, string>();
  try {
    await mkdir(folder, { recursive: true });
    const present = new Map<string, string>();
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      if (/\.[jt]s$/.test(entry.name))
        present.set(entry.name, entry.isFile() ? await readFile(join(folder, entry.name), 'utf8') : '');
    }
    const isOurs = (name: string): boolean =>
      !!present
        .get(name)
        ?.replace(/^\ufeff/, '')
        .startsWith(markOf(name));
    const names = new Set([...files.keys()].map((name) => name.toLowerCase()));
    const foreign = [...present.keys()].find((name) => names.has(name.toLowerCase()) && !isOurs(name));
    if (foreign) throw new UsageError(`${join(folder, foreign)} was not written by this command: choose another --out`);
    for (const [name, code] of files) {
      const text = `${markOf(name)}\n${code}`;
      if (present.get(name) === text) continue;
      const temporary = join(folder, `.${name}.${process.pid}.tmp`);
      staged.set(temporary, join(folder, name));
      await writeFile(temporary, text);
    }
    for (const [temporary, path] of staged) await rename(temporary, path);
    for (const name of present.keys()) if (!files.has(name) && isOurs(name)) await rm(join(folder, name));
  } catch (error) {
    for (const temporary of staged.keys()) await rm(temporary, { force: true });
    throw error instanceof UsageError
      ? error
      : new UsageError(`Cannot write ${folder}: ${(error as NodeJS.ErrnoException).code}`);
  }
}
