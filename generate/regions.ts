import { readFileSync } from 'node:fs';
import { parseDataModule, parseEmptyPacks } from '../src/locale-data/node/data-module.js';
import { allLocales, localeAliases } from './cldr.js';
import { keyedTable, tableModule, wordList } from './output.js';
import { SERVICE_NEEDS } from './packs/kinds.js';
import { pathOf } from './packs/paths.js';
import { writeFile } from './run-generators.js';

/**
 * For each service, the varieties that differ from their bare language, so that a bundle can tell whether it lacks
 * anything for the user's region. `|en: 001 ag>001 au |` says that `en-001` and `en-AU` have data of their own, and
 * that `en-AG` needs only that of `en-001`. Lower case compresses better among code. It reads the packs, and so runs after their generators.
 */
export function emitRegions(): void {
  // In one module the tables lie side by side in a bundle, where they compress to little more than one.
  const tables = Object.keys(SERVICE_NEEDS).map((service) => [
    `${service.replace(/-(.)/g, (_, letter) => letter.toUpperCase())}Regions`,
    regionsOf(service),
  ]);
  for (const [file, text] of Object.entries(tableModule('regions', Object.fromEntries(tables)))) writeFile(file, text);
}

function regionsOf(service: string): string {
  const needs = new Map<string, string>();
  const byTruncation = (tag: string): string =>
    needs.get(tag) ?? (tag.includes('-') ? byTruncation(tag.slice(0, tag.lastIndexOf('-'))) : tag);
  const varieties = new Map<string, string[]>();
  for (const tag of [...allLocales, ...localeAliases.keys()].sort()) {
    const needed = neededFor(service, localeAliases.get(tag) ?? tag);
    if (!needed.includes('-') || needed === byTruncation(tag)) continue;
    needs.set(tag, needed);
    const [language] = tag.split('-');
    const [own, other] = [tag, needed].map((name) => name.slice(language.length + 1));
    varieties.set(language, [...(varieties.get(language) ?? []), own === other ? own : `${own}>${other}`]);
  }
  return keyedTable(Array.from(varieties, ([language, words]) => [language, wordList(words).toLowerCase()]));
}

/** The nearest of a locale and its ancestors that has data of its own, or that has no parent in its language. */
function neededFor(service: string, tag: string): string {
  if (!tag.includes('-')) return tag;
  const empty = parseEmptyPacks(readFileSync(`dist/${pathOf(service, tag)}`, 'utf8'));
  const kinds = [service, ...SERVICE_NEEDS[service]].filter((kind) => !empty.has(pathOf(kind, tag)));
  const packs = kinds.map((kind) => readPack(kind, tag));
  const { parent } = packs[0];
  const isSameLanguage = parent.split('-')[0] === tag.split('-')[0];
  return isSameLanguage && packs.every(({ isEmpty }) => isEmpty) ? neededFor(service, parent) : tag;
}

function readPack(kind: string, tag: string): { parent: string; isEmpty: boolean } {
  const file = `dist/${pathOf(kind, tag)}`;
  const pack = parseDataModule(readFileSync(file, 'utf8'));
  if (pack === undefined) throw new Error(`${file} registers no pack`);
  return { parent: pack.parent, isEmpty: pack.text() === '' };
}
