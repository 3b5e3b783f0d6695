import { DICTIONARY_KIND, DICTIONARY_NAMES, type DictionaryName } from '../../src/intl/segmenter/layout.js';
import { type Output, registerLine } from '../output.js';
import { openIcuData } from '../segmentation/icu-data.js';
import { readDictionary } from '../segmentation/icu-trie.js';
import { packFolding } from '../segmentation/kana-folding.js';
import { packNumbers } from '../unicode/pack-numbers.js';

const ICU_NAMES: Record<DictionaryName, string> = { th: 'thai', lo: 'lao', km: 'khmer', my: 'burmese', cj: 'cj' };
/** Small alphabets are shifted down to here, where a letter takes one byte. */
const FIRST_LABEL = 0x23;

/** The nodes of a trie in level order are all prefixes of its words, by length and then by code unit. */
function packTries(words: Map<string, number>, isWeighted: boolean): string[] {
  const children = new Map([['', 0]]);
  const add = (prefix: string): void => {
    if (children.has(prefix)) return;
    const parent = prefix.slice(0, -1);
    add(parent);
    children.set(parent, (children.get(parent) as number) + 1).set(prefix, 0);
  };
  for (const word of words.keys()) add(word);
  const nodes = [...children.keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1)).slice(1);
  const tries = new Map<string, string[]>();
  for (const node of nodes) if (!tries.get(node[0])?.push(node)) tries.set(node[0], [node]);
  const line = (pack: (trie: string[]) => string): string => Array.from(tries.values(), pack).join(' ');
  const unitOf = (node: string): number => node.charCodeAt(node.length - 1);
  const shift = isWeighted ? 0 : nodes.map(unitOf).reduce((a, b) => Math.min(a, b)) - FIRST_LABEL;
  const lines = [
    `${shift}`,
    [...tries.keys()].join(''),
    line((trie) => trie.map((node) => String.fromCharCode(unitOf(node) - shift)).join('')),
    line((trie) => packNumbers(trie.map((node) => (children.get(node) as number) * 2 + Number(words.has(node))))),
  ];
  if (!isWeighted) return lines;
  if ([...words.values()].some((cost) => cost < 1 || cost > 255)) throw new RangeError('A cost must fit in a byte');
  return [...lines, line((trie) => packNumbers(trie.flatMap((node) => words.get(node) ?? [])))];
}

export default async function generate(): Promise<Output> {
  const readFile = openIcuData();
  const { folding, voicing } = await packFolding();
  const output: Output = {};
  for (const name of DICTIONARY_NAMES) {
    const words = readDictionary(readFile(`brkitr/${ICU_NAMES[name]}dict.dict`));
    // A joiner ends the run of text that a dictionary is asked about.
    for (const word of words.keys()) if (/\u200c|\u200d/.test(word)) words.delete(word);
    const lines = name === 'cj' ? [...packTries(words, true), folding, voicing] : packTries(words, false);
    output[`dist/dictionary/${name}.js`] = [
      '/*! A word list from ICU. Its licences are in the NOTICE file of the package anyintl. */\n',
      'import { register } from "../locale-data/registry.js";\n',
      registerLine(DICTIONARY_KIND, name, 'und', lines.join('\n')),
    ].join('');
  }
  return output;
}
