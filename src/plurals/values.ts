import { type CompiledRules, evaluate } from '../intl/plural-rules/evaluate.js';
import { operandsOf } from '../intl/plural-rules/operands.js';
import type { PluralOperand, PluralRelation, PluralRule } from './ast.js';
import { printSample } from './samples.js';

const MAX_CANDIDATES = 10_000;

/** More zeros than this are never tried after a number. It is NumberFormat's limit. */
const MAX_FRACTION_DIGITS = 100;

/** The numbers to which one alternative of a condition is confined. */
interface Bounds {
  readonly integers: PluralRelation['ranges'];
  /** The most digits that a fraction can have, without trailing zeros. */
  readonly places: number;
}

/** Every number that `rule` selects in some spelling, in order. Undefined unless its own condition bounds them. */
export function finiteValues(rule: PluralRule, rules: CompiledRules): number[] | undefined {
  const bounds = rule.condition.map(boundsOf).filter((found): found is Bounds => found !== undefined);
  if (bounds.length === 0 || bounds.length < rule.condition.length) return undefined;
  const count = bounds.reduce((sum, { integers, places }) => sum + sizeOf(integers) * 10 ** places, 0);
  if (count > MAX_CANDIDATES) {
    throw new RangeError(`The plural rule for "${rule.keyword}" spans more than ${MAX_CANDIDATES} numbers`);
  }
  const values = new Set<number>();
  bounds.forEach(({ integers, places }, index) => {
    const isSelected = selectionTest(rule, rule.condition[index], rules);
    for (const range of integers) {
      for (let integer = range[0]; integer <= range[1]; integer++) {
        for (let units = 0; units < 10 ** places; units++) {
          const fraction = printSample({ units, places, suffix: '' }).slice(2).replace(/0+$/, '');
          if (isSelected(String(integer), fraction)) values.add(Number(`${integer}.${fraction}`));
        }
      }
    }
  });
  return Array.from(values).sort((a, b) => a - b);
}

function sizeOf(ranges: PluralRelation['ranges']): number {
  return ranges.reduce((size, range) => size + range[1] - range[0] + 1, 0);
}

function limitsOn(relations: readonly PluralRelation[], ...operands: PluralOperand[]): PluralRelation[] {
  return relations.filter(
    ({ operand, modulus, negated }) => operands.indexOf(operand) >= 0 && modulus === undefined && !negated,
  );
}

function highest({ ranges }: PluralRelation): number {
  return ranges.reduce((most, range) => Math.max(most, range[1]), 0);
}

function boundsOf(relations: readonly PluralRelation[]): Bounds | undefined {
  const narrowest = limitsOn(relations, 'n', 'i').sort((a, b) => sizeOf(a.ranges) - sizeOf(b.ranges))[0];
  const places = relations.some(excludesFractions)
    ? 0
    : limitsOn(relations, 'v', 'w').reduce((least, limit) => Math.min(least, highest(limit)), Number.POSITIVE_INFINITY);
  return narrowest && Number.isFinite(places) ? { integers: narrowest.ranges, places } : undefined;
}

function excludesFractions(relation: PluralRelation): boolean {
  const { operand, modulus, negated, method, ranges } = relation;
  if (negated) return false;
  if (operand === 'n') return method === 'in' || ranges.every((range) => range[0] === range[1]);
  return (operand === 'f' || operand === 't') && modulus === undefined && highest(relation) === 0;
}

/** A number is tried bare, with a trailing zero, and with the zeros and the exponent that the relations ask for. */
function selectionTest(
  { keyword }: PluralRule,
  relations: readonly PluralRelation[],
  rules: CompiledRules,
): (integer: string, fraction: string) => boolean {
  const askedFor = (operand: PluralOperand): number => limitsOn(relations, operand)[0]?.ranges[0][0] ?? 0;
  const length = Math.min(askedFor('v'), MAX_FRACTION_DIGITS);
  const exponent = askedFor('c');
  return (integer, fraction) =>
    [0, 1, Math.max(length - fraction.length, 0)].some((zeros) => {
      const operands = operandsOf(integer, fraction + '0'.repeat(zeros), 0);
      operands[6] = exponent;
      return evaluate(rules, operands) === keyword;
    });
}
