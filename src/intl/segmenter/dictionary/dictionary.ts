import { dataFiles } from '#data-files';
import { registrationsOf } from '../../../locale-data/registry.js';
import { warnOnce } from '../../../locale-data/warn.js';
import { type CodePointMap, openCodePointMap } from '../../unicode/code-point-map.js';
import { unpackNumbers } from '../../unicode/packed-numbers.js';
import { DICTIONARY_KIND, DictionaryLine, type DictionaryName } from '../layout.js';

export const ROOT = 0;

/** A trie of words. Its labels are searched in the string that they came in. */
export class Dictionary {
  /** By node: the cost of the word that ends there, or 0. A rarer word costs more. */
  readonly costs: Uint8Array;
  /** The compatibility forms of characters, and a kana's forms with each of the two voicing marks. */
  readonly folding: CodePointMap;
  readonly voicing: CodePointMap;
  private readonly firstChildren: Int32Array;
  private readonly labels: string;
  private readonly shift: number;

  constructor(text: string) {
    const lines = text.split('\n');
    const shape = unpackNumbers(lines[DictionaryLine.shape]);
    const wordCosts = unpackNumbers(lines[DictionaryLine.costs] || '');
    const costs = new Uint8Array(shape.length);
    const firstChildren = new Int32Array(shape.length + 1);
    firstChildren[ROOT] = 1;
    for (let node = 0, word = 0, child = 1; node < shape.length; node++) {
      if (shape[node] & 1) costs[node] = wordCosts.length > 0 ? wordCosts[word++] : 1;
      child += shape[node] >> 1;
      firstChildren[node + 1] = child;
    }
    this.costs = costs;
    this.firstChildren = firstChildren;
    this.labels = lines[DictionaryLine.labels];
    this.shift = Number(lines[DictionaryLine.shift]);
    this.folding = openCodePointMap(lines[DictionaryLine.folding] || '');
    this.voicing = openCodePointMap(lines[DictionaryLine.voicing] || '');
  }

  /** The node that a code unit leads to, or ROOT if no word goes on so. */
  child(node: number, unit: number): number {
    const { labels, firstChildren } = this;
    const label = unit - this.shift;
    let low = firstChildren[node];
    let high = firstChildren[node + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      const found = labels.charCodeAt(middle - 1);
      if (found === label) return middle;
      if (found < label) low = middle + 1;
      else high = middle;
    }
    return ROOT;
  }
}

const opened = new Map<DictionaryName, Dictionary>();

/** Undefined, with one warning, in a bundle that did not import it. */
export function openDictionary(name: DictionaryName): Dictionary | undefined {
  if (!opened.has(name)) {
    const text = registrationsOf(DICTIONARY_KIND).get(name)?.text ?? dataFiles()?.read(`dictionary/${name}.js`)[3];
    const entry = `anyintl/dictionary/${name}`;
    if (text !== undefined) opened.set(name, new Dictionary(text));
    else warnOnce(entry, `words in this script need a dictionary to be told apart. Add: import '${entry}';`);
  }
  return opened.get(name);
}
