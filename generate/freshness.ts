import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What the last whole build read and wrote. It is outside `dist/`, which is published. */
const RECORD = 'src/generated/last-build.txt';

const GENERATED = join('src', 'generated');

function pathsBelow(folder: string): string[] {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return paths.map((path) => join(folder, path)).sort();
}

/** By content, since a checkout or a rebase changes the times of files that it leaves as they were. */
export function hashSources(): string {
  const settings = readdirSync('.').filter((name) => /^(package(-lock)?|tsconfig.*)\.json$/.test(name));
  const sources = [...settings.sort(), ...pathsBelow('src'), ...pathsBelow('generate')];
  const hash = createHash('sha256');
  for (const path of sources.filter((path) => !path.startsWith(GENERATED) && statSync(path).isFile())) {
    hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

function recordOf(sources: string): string {
  return `${sources} ${createHash('sha256').update(pathsBelow('dist').join('\0')).digest('hex')}`;
}

/** Whether `dist/` was built from the sources as they are now, and still has all of its files. */
export function isBuildFresh(): boolean {
  return existsSync(RECORD) && readFileSync(RECORD, 'utf8') === recordOf(hashSources());
}

export function forgetBuild(): void {
  rmSync(RECORD, { force: true });
}

export function recordBuild(sources: string): void {
  writeFileSync(RECORD, recordOf(sources));
}
