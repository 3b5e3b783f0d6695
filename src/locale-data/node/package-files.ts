// The tracer @vercel/nft works out a path that is built from `import.meta.url` and constants, and copies what is there.
// Each path here is spelled for it: it finds the archive and the dictionaries, and no more.
// This module lies two folders below `dist/`, and so does the chunk that holds it in the bundle for Node.
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Registration } from '../registry.js';
import { parseDataModule, parseEmptyPacks } from './data-module.js';

/** An import of `node:fs` reads all its members, which loads Node's streams and costs more than a first date. */
const fs = (): typeof import('node:fs') => createRequire(import.meta.url)('node:fs');

/** In a CommonJS bundle there is no URL. */
const hasFolder = (): boolean => import.meta.url?.startsWith('file:') === true;

// As the whole body of an arrow function, nft would miss the path.
function archiveFile(): string {
  return join(fileURLToPath(import.meta.url), '../../../packs/archive.js');
}

let isArchiveThere: boolean | undefined;

/** False in a bundle that has left the package's files behind. */
export function hasArchiveFile(): boolean {
  isArchiveThere ??= hasFolder() && fs().existsSync(archiveFile());
  return isArchiveThere;
}

export function readArchiveFile(): Registration | undefined {
  return readDataModule(archiveFile());
}

export function readDictionaryFile(name: string): Registration | undefined {
  return readDataModule(join(fileURLToPath(import.meta.url), '../../../dictionary', name));
}

/** A pack's own module, by its path below `dist/`. Only a package that lies whole in its folder has these. */
export function readPackFile(path: string): Registration | undefined {
  const fileOf = (path: string): string => archiveFile().replace(/packs.archive\.js$/, join(path));
  const pack = readDataModule(fileOf(path));
  if (pack !== undefined || !path.startsWith('packs/')) return pack;
  // An empty shared pack may have no module. This service needs every kind of which that is so.
  return parseEmptyPacks(readText(fileOf(`locale/${basename(path, '.js')}/number-format.js`))).get(path);
}

function readDataModule(file: string): Registration | undefined {
  return parseDataModule(readText(file));
}

function readText(file: string): string {
  return fs().existsSync(file) ? fs().readFileSync(file, 'utf8') : '';
}
