import type { Block } from '../src/locale-data/node/archive.js';
import { readSupplemental } from './cldr.js';

type Containment = Record<string, { _contains: string[]; _grouping?: string }>;

/** In characters. A block is unpacked whole, which takes a few milliseconds at this length. */
const MAX_LENGTH = 400_000;

interface Group {
  readonly languages: string[];
  readonly block: Block;
}

/** Joins the blocks of languages that have one script and are neighbours, since those compress better together. */
export function joinNeighbours(blocks: ReadonlyMap<string, Block>): Group[] {
  const groups: Group[] = [];
  let length = Infinity;
  for (const language of byScriptAndPlace([...blocks.keys()])) {
    const block = blocks.get(language);
    const added = JSON.stringify(block).length;
    if (length + added > MAX_LENGTH) {
      groups.push({ languages: [], block: {} });
      length = 0;
    }
    const group = groups[groups.length - 1];
    group.languages.push(language);
    Object.assign(group.block, block);
    length += added;
  }
  return groups;
}

function byScriptAndPlace(languages: string[]): string[] {
  const { likelySubtags } = readSupplemental<{ likelySubtags: Record<string, string> }>('likelySubtags');
  const { territoryContainment } = readSupplemental<{ territoryContainment: Containment }>('territoryContainment');
  const areas = Object.entries(territoryContainment).filter(([code, area]) => /^\d+$/.test(code) && !area._grouping);
  const keyOf = (language: string): string => {
    const [, script, region] = (likelySubtags[language] ?? '').split('-');
    return [script, areas.find(([, area]) => area._contains.includes(region))?.[0], region, language].join();
  };
  const keys = new Map(languages.map((language) => [keyOf(language), language]));
  return [...keys.keys()].sort().map((key) => keys.get(key) as string);
}
