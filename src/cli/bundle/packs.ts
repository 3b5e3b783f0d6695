/** Reads the package's own packs, and writes them again with less in them. */
import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataFiles } from '#data-files';
import type { DataFiles } from '../../locale-data/data-files.js';
import { storedText, wholeText } from '../../locale-data/narrowing.js';
import { type PackFamily, packPath } from '../../locale-data/pack.js';
import { decodeSection, encodePack, type Sections, splitSections } from '../../locale-data/pack-text.js';
import type { Registration } from '../../locale-data/registry.js';
import type { StoredText } from '../../locale-data/stored-text.js';

export const DIST = fileURLToPath(new URL('../..', import.meta.url));

/** Gives what is to stay of one section of any locale's pack. */
export type SectionFilter = (entries: readonly string[], section: number) => readonly string[];

/** In a pack's module: what its function returns. */
const PACK_TEXT = /(?<=\{return).*(?=\})/;

const files = (): DataFiles => dataFiles() as DataFiles;

const readPack = (path: string): Registration => files().read(path) as Registration;

export function pathInDist(file: string): string {
  return relative(DIST, file).replaceAll(sep, '/');
}

export function findLocale(tag: string): string | undefined {
  return files().findLocale(tag);
}

export function hasPacks(service: string): boolean {
  return existsSync(join(DIST, packPath({ kind: service, isShared: false }, 'en')));
}

/** A locale and those that it inherits a service's data from, without the root. */
export function lineageOf(service: string, tag: string): string[] {
  if (tag === 'und') return [];
  if (tag === 'en') return [tag];
  return [tag, ...lineageOf(service, readPack(packPath({ kind: service, isShared: false }, tag)).parent)];
}

function storedPack(family: PackFamily, tag: string): { parent: string | undefined; text: StoredText } {
  if (tag === 'und') return { parent: undefined, text: family.root };
  if (tag === 'en') return { parent: 'und', text: family.en };
  const { parent, text } = readPack(packPath(family, tag));
  return { parent, text: text() };
}

function sectionsOf(family: PackFamily, tag: string | undefined): Sections {
  if (tag === undefined) return [];
  const { parent, text } = storedPack(family, tag);
  const lines = splitSections(wholeText(text));
  const inherited = sectionsOf(family, parent);
  const length = Math.max(lines.length, inherited.length);
  return Array.from({ length }, (_, index) => decodeSection(lines[index], inherited[index] ?? []));
}

function filteredText(family: PackFamily, tag: string, filter: SectionFilter): StoredText {
  const { parent } = storedPack(family, tag);
  return storedText(encodePack(sectionsOf(family, tag).map(filter), sectionsOf(family, parent).map(filter)));
}

/** Where English alone inherits from the root, what it overrides is of no use. Nor is the code for narrow text. */
export function filterFamily(family: PackFamily, filter: SectionFilter, isEnglishOnly: boolean): PackFamily {
  if (isEnglishOnly) return { ...family, root: '', en: encodePack(sectionsOf(family, 'en').map(filter), []) };
  return { ...family, root: filteredText(family, 'und', filter), en: filteredText(family, 'en', filter) };
}

export function filterPackModule(source: string, family: PackFamily, tag: string, filter: SectionFilter): string {
  return source.replace(PACK_TEXT, () => JSON.stringify(filteredText(family, tag, filter)));
}
