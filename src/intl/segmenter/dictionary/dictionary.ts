import { dataFiles } from '#dictionary-files';
import { warnOfMissingData } from '../../../locale-data/missing-data.js';
import { registrationsOf } from '../../../locale-data/registry.js';
import { type CodePointMap, openCodePointMap } from '../../unicode/code-point-map.js';
import { DICTIONARY_KIND, DictionaryLine, type DictionaryName } from '../layout.js';
import { Trie } from './trie.js';

/** A list of words, decoded one first letter at a time. */
export class Dictionary {
  /** The compatibility forms of characters, and a kana's forms with each of the two voicing marks. */
  readonly folding: CodePointMap;
  readonly voicing: CodePointMap;
  private readonly shift: number;
  private readonly firstLetters: string;
  private readonly labels: readonly string[];
  private readonly shapes: readonly string[];
  private readonly costs: readonly string[];
  /** By code unit: 0 until asked, then one more than the place in `tries`. */
  private readonly places = new Uint16Array(0x10000);
  private readonly tries: (Trie | undefined)[] = [undefined];

  constructor(text: string) {
    const lines = text.split('\n');
    this.shift = Number(lines[DictionaryLine.shift]);
    this.firstLetters = lines[DictionaryLine.firstLetters];
    this.labels = lines[DictionaryLine.labels].split(' ');
    this.shapes = lines[DictionaryLine.shape].split(' ');
    this.costs = lines[DictionaryLine.costs]?.split(' ') ?? [];
    this.folding = openCodePointMap(lines[DictionaryLine.folding] ?? '');
    this.voicing = openCodePointMap(lines[DictionaryLine.voicing] ?? '');
  }

  trieOf(firstUnit: number): Trie | undefined {
    if (this.places[firstUnit] === 0) {
      const i = this.firstLetters.indexOf(String.fromCharCode(firstUnit));
      this.places[firstUnit] =
        i < 0 ? 1 : this.tries.push(new Trie(this.labels[i], this.shift, this.shapes[i], this.costs[i]));
    }
    return this.tries[this.places[firstUnit] - 1];
  }
}

const opened = new Map<DictionaryName, Dictionary>();

/** Undefined, with one warning, in a bundle that did not import it. */
export function openDictionary(name: DictionaryName): Dictionary | undefined {
  if (!opened.has(name)) {
    // Asked first, since in some bundles that is when the dictionaries register.
    const files = dataFiles();
    const text = (registrationsOf(DICTIONARY_KIND).get(name) ?? files?.read(`dictionary/${name}.js`))?.text();
    if (typeof text === 'string') opened.set(name, new Dictionary(text));
    else warnOfMissingData('dictionary', name, 'words in this script need a dictionary to be told apart');
  }
  return opened.get(name);
}
