import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const INTERVAL_MS = 150;

/** Differs after any file below the folder has changed. One that goes while it is read counts as gone. */
async function fingerprint(folder: string, skipped: string, depth = 0): Promise<string> {
  const names = await readdir(folder).catch(() => []);
  const entries = names
    .filter((name) => !name.startsWith('.') && name !== 'node_modules' && resolve(folder, name) !== skipped)
    .map(async (name) => {
      const status = await stat(join(folder, name)).catch(() => undefined);
      // The depth ends a circle of links.
      if (status?.isDirectory())
        return depth < 8 ? `${name}(${await fingerprint(join(folder, name), skipped, depth + 1)})` : name;
      return `${name} ${status?.size} ${status?.mtimeMs} ${status?.ino}`;
    });
  return (await Promise.all(entries)).join();
}

/**
 * Builds, and again after each change, until the process is ended. It polls, since Node's recursive watcher loses
 * files that an editor replaces, and hears nothing through a container's mounts.
 */
export async function watchFolder(folder: string, out: string, build: () => Promise<unknown>): Promise<never> {
  for (let built: string | undefined; ; await setTimeout(INTERVAL_MS)) {
    const now = await fingerprint(folder, resolve(out));
    if (now !== built) await build();
    built = now;
  }
}
