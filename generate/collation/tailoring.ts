import { CASE_MASK, CASE_SHIFT, PRIMARY_GAP, SECONDARY_SHIFT, TERTIARY_MASK } from '../../src/intl/collator/layout.js';
import { type Mapping, type MappingSource, Matcher } from '../../src/intl/collator/matching.js';
import { combiningClass, toNfd } from '../unicode/normalization.js';
import { listMappings, type Mappings, pairsOf, setMapping } from './mappings.js';
import type { TableEntries } from './pack-table.js';
import { FIRST_ACCENT_SECONDARY, FIRST_LONE_TERTIARY, type RootOrder } from './root-order.js';
import { IDENTICAL, parseSet, type Rule, type Strength } from './rule-parser.js';
import { insertAfter, lastOf, type Weight, WeightTree } from './weights.js';

type Element = [primary: number, minor: number];

const MIXED_CASE = 1 << CASE_SHIFT;
const UPPER_CASE = 2 << CASE_SHIFT;

function elementsOf(text: number[], source: MappingSource): Element[] {
  const matcher = new Matcher();
  for (const codePoint of toNfd(text)) matcher.add(codePoint, combiningClass(codePoint));
  const elements: number[] = [];
  matcher.flush(source, elements, 0);
  return pairsOf(elements);
}

/**
 * Applies resets and relations to the root order (UTS #35, part 5, "Orderings"). Until the weights have values, a
 * tailored element has a negative primary that stands for its tertiary `Weight`, and only its case as minor weights.
 */
class Tailoring implements MappingSource {
  private readonly mappings: Mappings = new Map();
  private readonly tree: WeightTree;
  private readonly pending: Weight[] = [];
  private readonly rootSource: MappingSource;
  /** The elements of the last reset or relation. */
  private position: Element[] = [];

  constructor(
    private readonly root: RootOrder,
    rootMinors: Map<number, number[]>,
  ) {
    this.tree = new WeightTree(root, rootMinors);
    this.rootSource = { mappingOf: (key) => root.mappings.get(key) ?? root.primaries.unassigned + key };
  }

  mappingOf(codePoint: number): Mapping {
    return this.mappings.get(codePoint) ?? this.rootSource.mappingOf(codePoint);
  }

  reset(position: number[] | string, before: Strength): void {
    this.position = typeof position === 'string' ? [this.specialPosition(position)] : elementsOf(position, this);
    if (before === IDENTICAL) return;
    const weight = this.takeWeight(before);
    const previous = weight.previous ?? lastOf(this.tree.primary(weight.value - PRIMARY_GAP));
    this.position.push(this.elementAt(previous, before));
  }

  relate(strength: Strength, prefix: number[], text: number[], extension: number[]): void {
    if (strength !== IDENTICAL) {
      let weight = this.takeWeight(strength);
      if (weight.value === 0 && weight.parent?.value === 0) {
        weight = this.tree.child(weight.parent, strength === 1 ? FIRST_ACCENT_SECONDARY : FIRST_LONE_TERTIARY);
      }
      this.position.push(this.elementAt(insertAfter(weight), strength));
    }
    const key = toNfd(text);
    const elements = [...this.withCaseOf(key, this.position), ...elementsOf(extension, this)];
    this.adopt(key[0], true);
    setMapping(this.mappings, toNfd(prefix), key, elements.flat());
  }

  /** Copies a code point's root mappings, since a tailored code point hides all of them. */
  adopt(codePoint: number, withContexts: boolean): void {
    if (this.mappings.has(codePoint)) return;
    setMapping(this.mappings, [], [codePoint], elementsOf([codePoint], this.rootSource).flat());
    const node = this.root.mappings.get(codePoint);
    for (const { prefix, suffix, elements } of node && withContexts ? listMappings(node) : []) {
      setMapping(this.mappings, prefix, [codePoint, ...suffix], elements);
    }
  }

  finish(): TableEntries {
    this.tree.assignValues();
    const resolve = (element: Element): number[] => {
      if (element[0] >= 0) return element[1] === 0 ? [] : element;
      const [primary, secondary, tertiary] = this.weightsOf(element);
      return [primary.value, (secondary.value << SECONDARY_SHIFT) | element[1] | tertiary.value];
    };
    return new Map(
      Array.from(this.mappings, ([codePoint, node]) => [
        codePoint,
        listMappings(node).map((mapping) => ({ ...mapping, elements: pairsOf(mapping.elements).flatMap(resolve) })),
      ]),
    );
  }

  private weightsOf([primary, minor]: Element): Weight[] {
    const { tree } = this;
    const tertiary =
      primary < 0
        ? this.pending[-primary - 1]
        : tree.child(tree.child(tree.primary(primary), minor >> SECONDARY_SHIFT), minor & TERTIARY_MASK);
    return [tertiary.parent?.parent as Weight, tertiary.parent as Weight, tertiary];
  }

  /** The first level at which an element is not ignorable. */
  private strengthOf(element: Element): number {
    const level = this.weightsOf(element).findIndex((weight) => weight.value !== 0);
    return level < 0 ? IDENTICAL : level;
  }

  /** Cuts the position before its last element that counts at a level, and returns that element's weight there. */
  private takeWeight(level: Strength): Weight {
    let element = this.position.pop();
    while (element && this.strengthOf(element) > level) element = this.position.pop();
    return this.weightsOf(element ?? [0, 0])[level];
  }

  /** The element with a weight at one level and common weights below it. */
  private elementAt(weight: Weight, level: number): Element {
    for (; level < 2; level++) weight = this.tree.child(weight);
    return [-this.pending.push(weight), 0];
  }

  private specialPosition(name: string): Element {
    const { tree, root } = this;
    const ignorable = tree.primary(0);
    switch (name) {
      case 'first tertiary ignorable':
      case 'last tertiary ignorable':
        return [0, 0];
      case 'first secondary ignorable':
        return this.elementAt(tree.child(tree.child(ignorable, 0), FIRST_LONE_TERTIARY).next as Weight, 2);
      case 'last secondary ignorable':
        return this.elementAt(lastOf(tree.child(tree.child(ignorable, 0), 0)), 2);
      case 'first primary ignorable':
        return this.elementAt(tree.child(ignorable, FIRST_ACCENT_SECONDARY).next as Weight, 1);
      case 'last primary ignorable':
        return this.elementAt(lastOf(tree.child(ignorable, 0)), 1);
      case 'last regular':
        return this.elementAt(lastOf(tree.primary(root.hanStart)), 0);
      default:
        throw new Error(`The reset position [${name}] is not supported`);
    }
  }

  /** Gives the elements the case that the text's own letters have in the root order ("Case Parameters"). */
  private withCaseOf(text: number[], elements: Element[]): Element[] {
    const cases = elementsOf(text, this.rootSource).flatMap(([primary, minor]) => (primary ? [minor & CASE_MASK] : []));
    let letters = elements.filter((element) => this.strengthOf(element) === 0).length;
    return elements.map((element) => {
      const strength = this.strengthOf(element);
      let bits = strength === 2 ? UPPER_CASE : 0;
      if (strength === 0) {
        const own = cases.splice(0, --letters === 0 ? cases.length : 1);
        bits = own.some((other) => other !== own[0]) ? MIXED_CASE : (own[0] ?? 0);
      }
      return [element[0], (element[1] & ~CASE_MASK) | bits];
    });
  }
}

/** The mappings that differ from the root order's. */
export function compileRules(rules: Rule[], root: RootOrder, rootMinors: Map<number, number[]>): TableEntries {
  const tailoring = new Tailoring(root, rootMinors);
  for (const rule of rules) {
    if (rule.kind === 'reset') tailoring.reset(rule.position, rule.before);
    else if (rule.kind === 'relation') tailoring.relate(rule.strength, rule.prefix, rule.text, rule.extension);
    else if (rule.name === 'suppressContractions') for (const key of parseSet(rule.value)) tailoring.adopt(key, false);
  }
  return tailoring.finish();
}
