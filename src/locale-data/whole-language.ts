// What the modules of `anyintl/language/…` call. Metro drops no module and charges for each, so one module holds a kind
// of data for all the regions and scripts of a language.
import { register, varieties } from './registry.js';
import type { StoredText } from './stored-text.js';
import { lookUp } from './table.js';

/** How a table names the absence of a region. */
export const NO_REGION = 'ZZ';

/** For each service, the tables of its whole languages, joined. */
const nearestTables = /* @__PURE__ */ new Map<string, string>();

/** `lineage` has a word for each of `texts`: the locale, the one it is a change to, and its other tags, joined by commas. */
export function registerVarieties(kind: string, lineage: string, texts: () => readonly StoredText[]): void {
  lineage.split(' ').forEach((word, index) => {
    const tags = word.split(',');
    register(kind, tags[0], tags[1], () => texts()[index], ...tags.slice(2));
  });
}

/**
 * With all of a language at hand, the build knows what CLDR's matching would answer, so the matcher need not come.
 * `|en:en-GB BR CN ,en-001 GW |` says that `en-GB` is the nearest to `en-BR` and `en-CN`. A key may have a script.
 */
export function registerNearest(kind: string, table: string): void {
  nearestTables.set(kind, (nearestTables.get(kind) ?? '') + table);
  varieties.findListed = findListed;
}

function findListed(kind: string, baseName: string): string | undefined {
  const subtags = baseName.split('-');
  // A variant of four characters begins with a digit.
  const regionAt = subtags[1]?.length === 4 && subtags[1] >= 'A' ? 2 : 1;
  const groups = lookUp(nearestTables.get(kind) ?? '', subtags.slice(0, regionAt).join('-'));
  const region = ' ' + (subtags[regionAt]?.length <= 3 ? subtags[regionAt] : NO_REGION) + ' ';
  return groups
    ?.split(',')
    .find((group) => group.includes(region))
    ?.split(' ')[0];
}
