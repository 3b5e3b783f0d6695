import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isCompiled, markOf } from '../../project/compiled-mark.js';
import { writeFiles } from '../../project/disk/write-files.js';
import { UsageError } from '../../project/usage-error.js';

/** A folder of compiled modules, beside whatever `anyintl compile` did not write. */
export class OutputFolder {
  /** The code of each file that was seen to hold it, and how that file looked then. */
  private readonly known = new Map<string, { code: string; stamp: string }>();

  constructor(readonly path: string) {}

  /** A file that is the same is not touched, so that a bundler has nothing to do. Returns the names of the others. */
  async write(files: ReadonlyMap<string, string>): Promise<string[]> {
    const present = this.unknownModules(files);
    const isOurs = (name: string): boolean => isCompiled(name, present.get(name) ?? '');
    const names = new Set([...files.keys()].map((name) => name.toLowerCase()));
    const foreign = [...present.keys()].find((name) => names.has(name.toLowerCase()) && !isOurs(name));
    if (foreign)
      throw new UsageError(`${join(this.path, foreign)} was not written by this command: choose another --out`);
    const unknown = [...files].filter(([name]) => !this.known.has(name));
    const changed = unknown
      .map(([name, code]) => ({ name, path: join(this.path, name), content: `${markOf(name)}\n${code}` }))
      .filter(({ name, content }) => present.get(name) !== content);
    await writeFiles(changed);
    for (const [name, code] of unknown) this.known.set(name, { code, stamp: this.stampOf(name) });
    const stale = [...present.keys()].filter((name) => !files.has(name) && isOurs(name));
    for (const name of stale) rmSync(join(this.path, name), { force: true });
    return changed.map(({ name }) => name);
  }

  private stampOf(name: string): string {
    const stats = statSync(join(this.path, name), { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';
  }

  /** The text of each module there, but for those that are known to hold what `files` has for them. */
  private unknownModules(files: ReadonlyMap<string, string>): Map<string, string> {
    try {
      for (const [name, { code, stamp }] of this.known)
        if (!stamp || code !== files.get(name) || stamp !== this.stampOf(name)) this.known.delete(name);
      const entries = readdirSync(this.path, { withFileTypes: true });
      const modules = entries.filter(({ name }) => /\.[jt]s$/.test(name) && !this.known.has(name));
      return new Map(
        modules.map((own) => [own.name, own.isFile() ? readFileSync(join(this.path, own.name), 'utf8') : '']),
      );
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') return new Map();
      throw new UsageError(`Cannot write ${this.path}: ${code}`);
    }
  }
}
