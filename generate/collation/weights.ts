import {
  COMMON_SECONDARY,
  COMMON_TERTIARY,
  PRIMARY_GAP,
  SECONDARY_SHIFT,
  TERTIARY_MASK,
} from '../../src/intl/collator/layout.js';
import { listMappings, pairsOf } from './mappings.js';
import { FIRST_ACCENT_SECONDARY, FIRST_LONE_TERTIARY, type RootOrder } from './root-order.js';

/**
 * A place in the order at one level. Weights under the same parent form a linked list, into which rules insert; those
 * get their values only once every rule has been read.
 */
export interface Weight {
  value: number;
  tailored: boolean;
  parent?: Weight;
  previous?: Weight;
  next?: Weight;
  firstChild?: Weight;
}

/** The minor weights that the root order uses with each primary. */
export function indexRootMinors(root: RootOrder): Map<number, number[]> {
  const index = new Map([[0, [root.loneTertiary]]]);
  for (const node of root.mappings.values()) {
    for (const [primary, minor] of listMappings(node).flatMap(({ elements }) => pairsOf(elements))) {
      if (!index.get(primary)?.push(minor)) index.set(primary, [minor]);
    }
  }
  return index;
}

export function insertAfter(previous: Weight, value?: number): Weight {
  const { parent, next } = previous;
  const weight: Weight = { value: value ?? Number.NaN, tailored: value === undefined, parent, previous, next };
  if (next) next.previous = weight;
  previous.next = weight;
  return weight;
}

export function lastOf(weight: Weight): Weight {
  while (weight.next) weight = weight.next;
  return weight;
}

/** The weights that one tailoring touches. */
export class WeightTree {
  private readonly primaries = new Map<number, Weight>();
  private readonly lists: { first: Weight; limit: number }[] = [];

  constructor(
    private readonly root: RootOrder,
    private readonly rootMinors: Map<number, number[]>,
  ) {}

  /** A root primary, which heads the list of those tailored after it. */
  primary(value: number): Weight {
    let weight = this.primaries.get(value);
    if (!weight) {
      weight = { value, tailored: false };
      this.primaries.set(value, weight);
      let limit = value + PRIMARY_GAP;
      while (value === this.root.hanStart && !this.rootMinors.has(limit)) limit += PRIMARY_GAP;
      this.lists.push({ first: weight, limit });
    }
    return weight;
  }

  /** The secondary under a primary, or the tertiary under a secondary, that has a root value; by default the common. */
  child(parent: Weight, value = parent.parent ? COMMON_TERTIARY : COMMON_SECONDARY): Weight {
    parent.firstChild ??= this.createChildren(parent);
    let weight: Weight | undefined = parent.firstChild;
    while (weight && weight.value !== value) weight = weight.next;
    if (!weight) throw new Error(`The root order has no weight ${value} under ${parent.value}`);
    return weight;
  }

  private createChildren(parent: Weight): Weight {
    const minors = this.rootMinors.get((parent.parent ?? parent).value) ?? [];
    const values = parent.parent
      ? minors.filter((minor) => minor >> SECONDARY_SHIFT === parent.value).map((minor) => minor & TERTIARY_MASK)
      : minors.map((minor) => minor >> SECONDARY_SHIFT);
    const [common, ignorable, limit] = parent.parent
      ? [COMMON_TERTIARY, FIRST_LONE_TERTIARY, TERTIARY_MASK + 1]
      : [COMMON_SECONDARY, FIRST_ACCENT_SECONDARY, 0x10000];
    // The list opens with the ignorable weight, or else with one that nothing has, for `[before]` to insert after.
    const first: Weight = { value: parent.value === 0 ? 0 : 1, tailored: false, parent };
    const sorted = [...new Set([...values, parent.value === 0 ? ignorable : common])].sort((a, b) => b - a);
    for (const value of sorted) if (value > 0) insertAfter(first, value);
    this.lists.push({ first, limit: parent.value === 0 ? limit : ignorable });
    return first;
  }

  assignValues(): void {
    for (const { first, limit } of this.lists) {
      for (let weight = first; weight.next; weight = weight.next) {
        if (weight.next.tailored) weight.next.value = weight.value + 1;
        if (weight.next.value <= weight.value || weight.next.value >= limit) {
          throw new RangeError(`No room for a tailored weight after ${weight.value}`);
        }
      }
    }
  }
}
