/** Every command writes through this: all of its files or none, and never over a change that it has not seen. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { UsageError } from '../usage-error.js';

export interface Write {
  readonly path: string;
  readonly content: Buffer | string;
  /** What the file must still hold, or null if it must not exist. Left out, whatever it holds is replaced. */
  readonly expected?: Buffer | null;
}

/** Someone else has written a file since it was read. */
export class ConcurrentChange extends Error {
  constructor(path: string) {
    super(`${path} was changed by another program meanwhile, so nothing was written: run the command again`);
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A lock is held for a moment. One that is older was left by a process that was killed. */
const ABANDONED_MS = 10_000;
const RETRY_MS = 20;
const LOCK = '.anyintl.lock';
/** Hidden, so that a folder's reader passes it over. */
const DRAFT = /^\..*\.anyintl-[\da-f-]{36}\.tmp$/;

const cannotWrite = (path: string, cause: string): UsageError => new UsageError(`Cannot write ${path}: ${cause}`);

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? cannotWrite(path, code) : error;
  }
}

/** A link stays a link, even one that leads nowhere yet. */
function targetOf(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync(path);
  if (fs.lstatSync(path, { throwIfNoEntry: false })) return targetOf(resolve(dirname(path), fs.readlinkSync(path)));
  fs.mkdirSync(dirname(path), { recursive: true });
  return join(fs.realpathSync(dirname(path)), basename(path));
}

function removeIfAbandoned(path: string): void {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats && Math.abs(Date.now() - stats.mtimeMs) > ABANDONED_MS) fs.rmSync(path, { force: true });
}

/** False if another run holds it. */
function takeLock(lock: string): boolean {
  removeIfAbandoned(lock);
  try {
    fs.writeFileSync(lock, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

/** Writes what is to replace `target`, with that file's owner and mode. */
function writeDraft(draft: string, target: string, { path, content, expected }: Write): void {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // Root may write to any file, and anyone may rename another file over it.
  if (old && !(old.mode & 0o222)) throw cannotWrite(path, 'it is read-only');
  if (old) fs.accessSync(target, fs.constants.W_OK);
  // What is made from other files can be made again, so it need not wait for the disk.
  fs.writeFileSync(draft, content, { flush: expected !== undefined, mode: old?.mode });
  if (!old) return;
  const own = fs.statSync(draft);
  try {
    if (own.uid !== old.uid || own.gid !== old.gid) fs.chownSync(draft, old.uid, old.gid);
  } catch {
    throw cannotWrite(path, 'it would lose its owner');
  }
  fs.chmodSync(draft, old.mode);
}

function isAsExpected(target: string, { expected }: Write): boolean {
  if (expected === undefined) return true;
  return fs.existsSync(target) ? !!expected?.equals(fs.readFileSync(target)) : expected === null;
}

/** False if another run is writing there. It never yields, so that no signal's handler can run before it has tidied up. */
function replace(writes: ReadonlyMap<string, Write>): boolean {
  const temporary: string[] = [];
  try {
    for (const [folder, { path }] of new Map(Array.from(writes, ([target, write]) => [dirname(target), write]))) {
      if (!attempt(path, () => takeLock(join(folder, LOCK)))) return false;
      temporary.push(join(folder, LOCK));
      for (const name of fs.readdirSync(folder)) if (DRAFT.test(name)) removeIfAbandoned(join(folder, name));
    }
    const drafts = Array.from(writes, ([target, write]) => {
      const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.anyintl-${randomUUID()}.tmp`);
      temporary.unshift(draft);
      attempt(write.path, () => writeDraft(draft, target, write));
      return { draft, target, write };
    });
    for (const { target, write } of drafts) if (!isAsExpected(target, write)) throw new ConcurrentChange(write.path);
    for (const { draft, target, write } of drafts) attempt(write.path, () => fs.renameSync(draft, target));
    return true;
  } finally {
    for (const path of temporary) fs.rmSync(path, { force: true });
  }
}

/** Ctrl-C takes effect once `action` is done. */
async function uninterrupted<Result>(action: () => Result): Promise<Result> {
  let received: NodeJS.Signals | undefined;
  const postpone = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, postpone);
  try {
    return action();
  } finally {
    // Signals are delivered in the loop's poll phase, which the first turn may already have passed.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, postpone);
    if (received && !process.listenerCount(received)) process.kill(process.pid, received);
  }
}

/** No file is replaced before all are ready. The folders above them are made. */
export async function writeFiles(writes: readonly Write[]): Promise<void> {
  const byTarget = new Map<string, Write>();
  for (const write of writes) {
    attempt(write.path, () => {
      // A device or a pipe, such as /dev/stdout, cannot be replaced.
      if (fs.statSync(write.path, { throwIfNoEntry: false })?.isFile() === false)
        fs.writeFileSync(write.path, write.content);
      else byTarget.set(targetOf(write.path), write);
    });
  }
  while (!(await uninterrupted(() => replace(byTarget)))) await setTimeout(RETRY_MS);
}
