import { unpackNumbers } from '../../unicode/packed-numbers.js';

/** The node of the first letter. No letter leads to it, so it also stands for "no such word". */
export const ROOT = 0;

const COST_BITS = 8;

/** The words that begin with one letter. The labels are searched in the string that they came in. */
export class Trie {
  /** By node: its first child, and below that its cost. */
  private readonly nodes: number[];

  constructor(
    private readonly labels: string,
    private readonly shift: number,
    shape: string,
    costs: string | undefined,
  ) {
    const nodes = unpackNumbers(shape);
    const wordCosts = costs === undefined ? undefined : unpackNumbers(costs);
    let child = 1;
    for (let node = 0, word = 0; node < nodes.length; node++) {
      const own = nodes[node];
      nodes[node] = (child << COST_BITS) | (own & 1 && (wordCosts ? wordCosts[word++] : 1));
      child += own >> 1;
    }
    nodes.push(child << COST_BITS);
    this.nodes = nodes;
  }

  /** The cost of the word that ends at a node, or 0 if none does. A rarer word costs more. */
  cost(node: number): number {
    return this.nodes[node] & ((1 << COST_BITS) - 1);
  }

  child(node: number, unit: number): number {
    const { labels, nodes } = this;
    const label = unit - this.shift;
    let low = nodes[node] >> COST_BITS;
    let high = nodes[node + 1] >> COST_BITS;
    while (low < high) {
      const middle = (low + high) >> 1;
      const found = labels.charCodeAt(middle);
      if (found === label) return middle;
      if (found < label) low = middle + 1;
      else high = middle;
    }
    return ROOT;
  }
}
