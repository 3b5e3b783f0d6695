import { createNode, type MappingNode, nodeInContext } from '../../src/intl/collator/matching.js';

/** One mapping of a code point, with what must stand before and after it. */
export interface ContextMapping {
  prefix: number[];
  suffix: number[];
  elements: readonly number[];
}

export type Mappings = Map<number, MappingNode>;

export function setMapping(mappings: Mappings, prefix: number[], text: number[], elements: readonly number[]): void {
  const node = mappings.get(text[0]) ?? createNode();
  mappings.set(text[0], node);
  nodeInContext(node, prefix, text.slice(1)).elements = elements;
}

/** Every mapping under a node; the one with no context comes last. */
export function listMappings(node: MappingNode, prefix: number[] = [], suffix: number[] = []): ContextMapping[] {
  const list: ContextMapping[] = [];
  for (const [codePoint, child] of node.before ?? []) list.push(...listMappings(child, [codePoint, ...prefix], suffix));
  for (const [codePoint, child] of node.after ?? []) list.push(...listMappings(child, prefix, [...suffix, codePoint]));
  if (node.elements) list.push({ prefix, suffix, elements: node.elements });
  return list;
}

/** Flat primary and minor weights as pairs. */
export function pairsOf(elements: readonly number[]): [primary: number, minor: number][] {
  return Array.from({ length: elements.length / 2 }, (_, i) => [elements[2 * i], elements[2 * i + 1]]);
}
