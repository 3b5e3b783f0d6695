import { join } from 'node:path';
import { readBytes } from '../../project/disk/read-bytes.js';
import { walk } from '../../project/disk/walk.js';
import { type Element, isElementFile, qualifiersOf, readElements } from '../../project/formats/harmony/elements.js';
import { JsonTree } from '../../project/trees/json-tree.js';
import { type Position, TranslationError } from '../../translate/message/error.js';
import type { ResourceFolder, ResourceValue } from '../resources/reference.js';

// This takes the texts from the catalog's reader, and not through `t`: the platform also hands out a text with its
// placeholders still in it, and chooses among folders by rules of its own.

/** What the imitated phone is, from the qualifier that counts most. A folder with any other does not serve it. */
const PHONE = ['vertical', 'phone', 'light', 'xxldpi', 'xxxldpi', 'xldpi', 'ldpi', 'mdpi', 'sdpi'];

function rankOf(device: readonly string[]): number {
  return device.reduce((rank, qualifier) => rank + 2 ** (PHONE.length - PHONE.indexOf(qualifier)), 0);
}

function valuesOf(elements: readonly Element[]): ResourceFolder['values'] {
  const values: Record<string, ResourceValue> = {};
  for (const { kind, name, texts } of elements) {
    const list = texts.map(({ text }) => text);
    const forms = Object.fromEntries(texts.map(({ part, text }) => [part, text]));
    values[`${kind}.${name}`] = kind === 'string' ? list[0] : kind === 'strarray' ? list : forms;
  }
  return values;
}

/** The folders that serve a phone, the most exact first, and the files that they were read from. */
export async function readResourceFolders(path: string): Promise<{ folders: ResourceFolder[]; files: string[] }> {
  const listed = walk(path).filter(isElementFile);
  if (listed.length === 0) {
    throw new TranslationError('invalid-file', 'No resources here: expected base/element/string.json', { file: path });
  }
  const folders: (ResourceFolder & { rank: number })[] = [];
  const files: string[] = [];
  for (const folder of new Set(listed.map(([name]) => name))) {
    const qualifiers = qualifiersOf(folder);
    if (qualifiers.network || !qualifiers.device.every((qualifier) => PHONE.includes(qualifier))) continue;
    const elements: Element[][] = [];
    const defined = new Map<string, () => Position>();
    for (const names of listed.filter(([name]) => name === folder)) {
      const file = join(path, ...names);
      files.push(file);
      elements.push(readElements(new JsonTree(file, await readBytes(file)), defined) ?? []);
    }
    folders.push({
      locale: qualifiers.locale ?? '',
      values: valuesOf(elements.flat()),
      rank: rankOf(qualifiers.device),
    });
  }
  return { folders: folders.sort((a, b) => b.rank - a.rank).map(({ locale, values }) => ({ locale, values })), files };
}
