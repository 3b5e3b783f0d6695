import { addPart, addParts, type Part } from '../abstract/parts.js';
import { rangeCategory } from '../plural-rules/data.js';
import { categoryOf } from '../plural-rules/select.js';
import { type Affixes, APPROXIMATE, NO_AFFIXES } from './affixes.js';
import type { Numeric } from './decimal.js';
import type { NumberPlan } from './plan.js';
import { type Layout, layOut, render } from './render.js';

export interface RangePart extends Part {
  source: 'startRange' | 'endRange' | 'shared';
}

/** PartitionNumberRangePattern. What is shared, and what is spaced, follows ICU's automatic collapsing. */
export function partitionRange(plan: NumberPlan, start: Numeric, end: Numeric): RangePart[] {
  const from = layOut(plan, start, 0);
  const to = layOut(plan, end, 0);
  if (render(plan, from, undefined) === render(plan, to, undefined)) {
    return withSource(partsOf(plan, layOut(plan, start, APPROXIMATE)), 'shared');
  }

  const name = sharedName(plan, from, to);
  const isInnerShared = name !== undefined && sharesInner(from.inner, to.inner);
  const unshared = (layout: Layout): Layout => ({
    ...layout,
    inner: isInnerShared ? NO_AFFIXES : layout.inner,
    outer: name ? NO_AFFIXES : layout.outer,
  });
  const repeatsAffixes = (plan.showsExponent && from.rounded) || !name || (!isInnerShared && from.inner !== NO_AFFIXES);
  const pattern = plan.symbols.rangePattern;
  const separator = rangeSeparator(plan);

  const before: Part[] = [];
  const after: Part[] = [];
  addParts(before, name?.partsBefore ?? []);
  if (isInnerShared) addParts(before, from.inner.partsBefore);
  addPart(before, 'literal', pattern.slice(0, pattern.indexOf('{0}')));
  addPart(after, 'literal', pattern.slice(pattern.indexOf('{1}') + 3));
  if (isInnerShared) addParts(after, to.inner.partsAfter);
  addParts(after, name?.partsAfter ?? []);
  const parts = withSource(before, 'shared').concat(
    withSource(partsOf(plan, unshared(from)), 'startRange'),
    { type: 'literal', value: repeatsAffixes ? spaced(separator) : separator, source: 'shared' },
    withSource(partsOf(plan, unshared(to)), 'endRange'),
    withSource(after, 'shared'),
  );
  return joinLiterals(parts);
}

export function rangeSeparator({ symbols: { rangePattern } }: NumberPlan): string {
  return rangePattern.slice(rangePattern.indexOf('{0}') + 3, rangePattern.indexOf('{1}'));
}

/** As in V8, neighbouring literals from different sources become one that is shared. */
function joinLiterals(parts: RangePart[]): RangePart[] {
  const joined: RangePart[] = [];
  for (const part of parts) {
    const last = joined[joined.length - 1];
    if (part.type === 'literal' && last?.type === 'literal') {
      last.value += part.value;
      last.source = 'shared';
    } else {
      joined.push(part);
    }
  }
  return joined;
}

/** Undefined if the range's form of the name has no place for numbers; each end then keeps its own. */
function sharedName(plan: NumberPlan, from: Layout, to: Layout): Affixes | undefined {
  if (!plan.name) return NO_AFFIXES;
  const category = rangeCategory(
    plan.dataLocale,
    categoryOf(plan.plurals, from.rounded),
    categoryOf(plan.plurals, to.rounded),
  );
  const name = plan.name.get(category);
  return name.hidesNumber ? undefined : name;
}

/** A single character, such as `$` or `K`, is repeated. */
function sharesInner(from: Affixes, to: Affixes): boolean {
  return from.outline === to.outline && !from.hidesNumber && Array.from(from.outline).length > 2;
}

function spaced(separator: string): string {
  return (separator.startsWith(' ') ? '' : ' ') + separator + (separator.endsWith(' ') ? '' : ' ');
}

function partsOf(plan: NumberPlan, layout: Layout): Part[] {
  const parts: Part[] = [];
  render(plan, layout, parts);
  return parts;
}

function withSource(parts: Part[], source: RangePart['source']): RangePart[] {
  return parts.map(({ type, value }) => ({ type, value, source }));
}
