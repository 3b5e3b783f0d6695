import { randomUUID } from 'node:crypto';
import { chmod, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../cli/command.js';
import { decode } from '../../project/disk/decode.js';

const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const ENCODERS: readonly ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  utf16,
  (text) => utf16(text).swap16(),
];

/** A file that is written again as it was saved, and all at once or not at all. */
export class SourceFile {
  /** Hidden, so that a folder's reader passes it over. */
  readonly draftPath: string;

  private constructor(
    private readonly path: string,
    readonly text: string,
    private readonly encode: (text: string) => Buffer,
  ) {
    this.draftPath = join(dirname(path), `.${basename(path)}.${randomUUID()}`);
  }

  static async open(path: string): Promise<SourceFile> {
    const bytes = await readFile(path);
    const text = decode(path, bytes);
    for (const encoder of ENCODERS) {
      for (const mark of ['', '\ufeff']) {
        if (encoder(mark + text).equals(bytes))
          return new SourceFile(await realpath(path), text, (own) => encoder(mark + own));
      }
    }
    throw new UsageError(`Cannot write ${path} in its encoding: save it as UTF-8`);
  }

  async draft(text: string): Promise<void> {
    try {
      await writeFile(this.draftPath, this.encode(text), { flush: true });
      await chmod(this.draftPath, (await stat(this.path)).mode);
    } catch (error) {
      throw new UsageError(`Cannot write ${this.path}: ${(error as NodeJS.ErrnoException).code}`);
    }
  }

  commit(): Promise<void> {
    return rename(this.draftPath, this.path);
  }

  discard(): Promise<void> {
    return rm(this.draftPath, { force: true });
  }
}
