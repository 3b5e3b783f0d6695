import type { PluralRelation, PluralRule, PluralSampleList } from './ast.js';

/** In today's syntax, but for `within`, which only the older one can say. */
export function printRules(rules: readonly PluralRule[], withSamples: boolean): string {
  return rules
    .map(({ keyword, condition, integers, decimals }) => {
      const text = condition.map((relations) => relations.map(printRelation).join(' and ')).join(' or ');
      const samples = withSamples ? printSamples('@integer', integers) + printSamples('@decimal', decimals) : '';
      return `${keyword}:${text && ' '}${text}${samples}`;
    })
    .filter((rule) => rule !== 'other:')
    .join('; ');
}

function printRelation({ operand, modulus, negated, method, ranges }: PluralRelation): string {
  const operator = method === 'in' ? (negated ? '!=' : '=') : negated ? 'not within' : 'within';
  const list = ranges.map((range) => printRange(range, '..')).join(',');
  return `${operand}${modulus === undefined ? '' : ` % ${modulus}`} ${operator} ${list}`;
}

function printSamples(label: string, list: PluralSampleList | undefined): string {
  if (list === undefined) return '';
  const items = list.ranges.map((range) => printRange(range, '~'));
  return ` ${label} ${(list.infinite ? items.concat('…') : items).join(', ')}`;
}

function printRange<End>(range: readonly [End, End], separator: string): string {
  return range[0] === range[1] ? String(range[0]) : range.join(separator);
}
