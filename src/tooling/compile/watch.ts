import { existsSync, type FSWatcher, realpathSync, statSync, watch } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Config } from '../../project/config/config.js';
import { walk } from '../../project/disk/walk.js';

/** An editor saves in several steps, and a checkout changes many files. */
const SETTLE_MS = 30;

/** By folder, the names in it that matter, or undefined for all. */
type Targets = Map<string, Set<string> | undefined>;

function addName(targets: Targets, path: string): void {
  const folder = dirname(path);
  // What is gone is waited for in the nearest folder that is left.
  if (!existsSync(folder)) addName(targets, folder);
  else if (!targets.has(folder)) targets.set(folder, new Set([basename(path)]));
  else targets.get(folder)?.add(basename(path));
}

function targetsOf({ locales, file, compile }: Config): Targets {
  const targets: Targets = new Map();
  const root = resolve(locales);
  const out = compile?.out && resolve(compile.out);
  for (const path of [root, out, file && resolve(file)]) if (path) addName(targets, path);
  for (const folder of [root, out]) if (folder && existsSync(folder)) targets.set(folder, undefined);
  const noteFolder = (names: readonly string[]): boolean => !targets.set(join(root, ...names), undefined);
  try {
    // A link's file may lie anywhere.
    walk(root, noteFolder, (link) => existsSync(link) && addName(targets, realpathSync(link)));
  } catch {
    // The build says what is wrong with the folder.
  }
  return targets;
}

/**
 * Builds now, and after each change to a project's translations, output or project file. It has a watcher for each folder,
 * since Node's recursive one loses files that an editor replaces.
 */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private targets: Targets = new Map();
  private timer?: NodeJS.Timeout;
  private running: Promise<void> = Promise.resolve();
  private isClosed = false;

  /** `build` must not reject. `configOf` is asked anew after each change. */
  constructor(
    private readonly configOf: () => Config,
    private readonly build: () => Promise<unknown>,
    private readonly onError: (error: Error) => void,
  ) {
    this.schedule();
  }

  close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.follow(new Map());
    return this.running;
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.running = this.running.then(() => this.cycle());
    }, SETTLE_MS);
  }

  /** Watches before it builds, so that no change falls between the two. */
  private async cycle(): Promise<void> {
    if (this.isClosed) return;
    const config = this.configOf();
    this.follow(targetsOf(config));
    await this.build();
    if (this.configOf() !== config && !this.isClosed) this.schedule();
  }

  private follow(targets: Targets): void {
    this.targets = targets;
    // A folder that was removed and made again is another folder.
    const idOf = (folder: string): string => {
      const stats = statSync(folder, { throwIfNoEntry: false });
      return `${stats?.ino} ${stats?.birthtimeMs} ${folder}`;
    };
    const wanted = new Map(Array.from(targets.keys(), (folder) => [idOf(folder), folder]));
    for (const [id, watcher] of this.watchers) if (!wanted.has(id) && this.watchers.delete(id)) watcher.close();
    for (const [id, folder] of wanted) if (!this.watchers.has(id)) this.open(id, folder);
  }

  private matters(folder: string, name: string): boolean {
    const names = this.targets.get(folder);
    if (names) return names.has(name);
    // The build's own writing is no change.
    const isOutput = folder === resolve(this.configOf().compile?.out ?? '') && /\.[jt]s$/.test(name);
    return isOutput ? !existsSync(join(folder, name)) : !name.startsWith('.');
  }

  private open(id: string, folder: string): void {
    const onChange = (_: string, name: string | null): void => {
      const isSelf = name === null || name === basename(folder);
      if (isSelf && this.watchers.delete(id)) watcher.close();
      if (isSelf || this.matters(folder, name)) this.schedule();
    };
    let watcher: FSWatcher;
    try {
      watcher = watch(folder, onChange).on('error', () => onChange('rename', null));
      this.watchers.set(id, watcher);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT') this.onError(new Error(`Cannot watch ${folder}: ${code}`));
    }
  }
}
