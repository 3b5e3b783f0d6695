import type { Config } from '../../project/config/config.js';
import { decode } from '../../project/disk/decode.js';
import { readBytes } from '../../project/disk/read-bytes.js';
import { ConcurrentChange, writeFiles } from '../../project/disk/write-files.js';
import { kindOf } from '../../project/formats/index.js';
import { openProject, type Project } from '../../project/project.js';
import { UsageError } from '../../project/usage-error.js';
import type { Progress } from '../progress.js';
import { withDefaultNamespace } from '../sources/default-namespace.js';
import { showsI18nextSyntax } from '../sources/default-texts.js';
import type { Usage } from '../sources/usage.js';
import { collectDefaults } from './defaults.js';
import { findHomes, presence } from './homes.js';
import { readBack } from './read-back.js';
import { hasCalls, readDefaults } from './read-code.js';

/** How often it starts again after another program has written a file. */
const MOST_TRIES = 5;

export interface Extraction {
  project: Project;
  /** How many default messages the code has. */
  found: number;
  /** How many of them each file has gained, by its path. Empty if there is any error. */
  added: Map<string, number>;
  errors: string[];
  warnings: string[];
}

/** A file that was only just made has no messages yet, where a catalog would take it for one that was cut short. */
function orBlank(path: string, bytes: Buffer): Buffer {
  try {
    return bytes.length > 1000 || decode(path, bytes).trim() ? bytes : Buffer.from(kindOf(path)?.blank ?? '');
  } catch {
    return bytes;
  }
}

async function extractOnce(config: Config, readCode: () => Usage): Promise<Extraction> {
  const seen = new Map<string, Buffer>();
  const readFile = async (path: string): Promise<Buffer> => {
    if (!seen.has(path)) seen.set(path, await readBytes(path));
    return orBlank(path, seen.get(path) as Buffer);
  };
  let opened = await openProject(config, readFile);
  if (opened.errors.length) throw opened.errors[0];
  const usage = readCode();
  if (opened.guess && opened.guess.name !== 'i18next' && showsI18nextSyntax(usage))
    opened = await openProject({ ...config, syntax: 'i18next' }, readFile);
  const notes = [...usage.notes];
  const project = withDefaultNamespace(opened, usage, notes);
  const { found, lacking, errors, warnings } = collectDefaults(usage, project, presence(project));
  warnings.unshift(...notes);
  const byDocument = findHomes(project, lacking, errors);
  const extraction = { project, found, added: new Map<string, number>(), errors, warnings };
  if (errors.length || !byDocument.size) return extraction;

  const contents = new Map<string, Buffer>();
  for (const [{ path, add }, additions] of byDocument) {
    if (!add) throw new UsageError(`${path}: extract cannot add to a file of this format, whose syntax is its own`);
    contents.set(path, add(additions));
    extraction.added.set(path, additions.length);
  }
  const settled = { ...project.config, syntax: project.guess?.name ?? project.config.syntax };
  readBack(project, await openProject(settled, async (path) => contents.get(path) ?? readFile(path)), byDocument);
  await writeFiles(Array.from(contents, ([path, content]) => ({ path, content, expected: seen.get(path) })));
  return extraction;
}

/** Adds the default messages of the code in `sources` to the source language's files: all of them, or none. */
export async function extractDefaults(
  config: Config,
  sources: readonly string[],
  onProgress?: Progress,
): Promise<Extraction> {
  let usage: Usage | undefined;
  const readCode = (): Usage => {
    usage ??= readDefaults(sources, onProgress);
    return usage;
  };
  for (let tries = 1; ; tries++) {
    try {
      const extraction = await extractOnce(config, readCode);
      if (!extraction.errors.length && !hasCalls(sources, readCode()))
        extraction.errors.push(
          `${sources.join(', ')}: Found no call of a translator, and no message of a library that extract knows`,
        );
      return extraction;
    } catch (error) {
      if (!(error instanceof ConcurrentChange) || tries === MOST_TRIES) throw error;
    }
  }
}
