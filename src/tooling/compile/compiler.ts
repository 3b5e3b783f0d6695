import { readFileSync, statSync } from 'node:fs';
import type { Config } from '../../project/config/config.js';
import { readBytes } from '../../project/disk/read-bytes.js';
import type { Recognitions } from '../../project/folder.js';
import { openProject, type Project } from '../../project/project.js';
import { UsageError } from '../../project/usage-error.js';
import type { TranslationError } from '../../translate/message/error.js';
import { MAX_FILE_SIZE } from '../../translate/message/limits.js';
import { compileProject } from './compile-project.js';
import { Memory } from './memory.js';
import { OutputFolder } from './output-folder.js';

export interface Outcome {
  project: Project;
  /** With any of these, the output is as it was. */
  errors: TranslationError[];
  /** The broken translations that were left out. */
  skipped: TranslationError[];
  /** What would let the output be written all the same. */
  advice?: string;
  /** The names of the files that have changed. */
  written: string[];
}

/** Waiting for each of a thousand small files takes ten times as long as reading it. */
async function readAtOnce(path: string): Promise<Buffer> {
  try {
    if (statSync(path).size <= MAX_FILE_SIZE) return readFileSync(path);
  } catch {
    // The usual way names the cause.
  }
  return readBytes(path);
}

/** Compiles a project into its output folder. A later run works only on what has changed. */
export class Compiler {
  readonly out: string;
  private readonly folder: OutputFolder;
  private readonly recognitions: Recognitions = new Map();
  private readonly memory = new Memory();

  constructor(readonly config: Config) {
    const out = config.compile?.out;
    if (!out)
      throw new UsageError(
        `Name the folder to write with --out${config.file ? `, or as "compile.out" in ${config.file}` : ''}`,
      );
    this.out = out;
    this.folder = new OutputFolder(out);
  }

  /** `beforeWriting` is called once it is certain that there is no error. */
  async run(beforeWriting?: () => void): Promise<Outcome> {
    const project = await openProject(this.config, readAtOnce, this.recognitions);
    const { files, errors, skipped } = compileProject(project, this.memory);
    if (errors.length) {
      const couldBeSkipped = (error: TranslationError): boolean =>
        !project.errors.includes(error) && !project.source.some(({ locale }) => locale === error.locale);
      const advice =
        'With --skip-broken, or "compile.skipBroken" in the project file, a broken translation is left out';
      return { project, errors, skipped, advice: errors.some(couldBeSkipped) ? advice : undefined, written: [] };
    }
    beforeWriting?.();
    return { project, errors, skipped, written: await this.folder.write(files) };
  }
}
