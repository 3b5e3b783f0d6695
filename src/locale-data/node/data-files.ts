import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { localeAliases } from '../../generated/locale-aliases.js';
import { cldrLocales } from '../../generated/locale-list.js';
import type { DataFiles } from '../data-files.js';
import type { Registration } from '../registry.js';
import { hasWord, lookUp } from '../table.js';

const BEFORE_TEXT = ',function(){return';

let files: DataFiles | undefined;
let hasLooked = false;

/** Undefined in a bundle built for Node, which has left the package's files behind. */
export function dataFiles(): DataFiles | undefined {
  if (!hasLooked) {
    hasLooked = true;
    const folder = findDistFolder();
    if (folder !== undefined) files = { findLocale, read: (path) => readRegistration(join(folder, path)) };
  }
  return files;
}

function findDistFolder(): string | undefined {
  const url: string | undefined = import.meta.url;
  if (!url?.startsWith('file:')) return undefined;
  const folder = join(fileURLToPath(url), '..', '..', '..');
  return existsSync(join(folder, 'packs', 'number-symbols')) ? folder : undefined;
}

/** Only a tag from these two generated lists ever becomes part of a path. */
function findLocale(tag: string): string | undefined {
  return hasWord(cldrLocales, tag) ? tag : lookUp(localeAliases, tag);
}

/**
 * A data module's last line is one call, whose arguments are JSON but for the function around the text. Reading it
 * as text is synchronous everywhere, and works inside test runners that have a module system of their own.
 */
function readRegistration(file: string): Registration {
  const source = readFileSync(file, 'utf8').trimEnd();
  const start = source.indexOf('(', source.lastIndexOf('\n')) + 1;
  const opening = source.indexOf(BEFORE_TEXT, start);
  const [, , parent]: string[] = JSON.parse(`[${source.slice(start, opening)}]`);
  return { parent, text: () => JSON.parse(source.slice(opening + BEFORE_TEXT.length, source.lastIndexOf('}'))) };
}
