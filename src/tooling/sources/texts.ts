import type { Node } from '@babel/types';
import { type Expression, MOST_STEPS, resolve } from './names.js';
import { ANY } from './usage.js';

/** A key with more possible values than this counts as computed. */
const MOST_TEXTS = 64;

/** The branches of a conditional, or the items of a list. */
export function alternativesOf(expression: Expression, steps = 0): Expression[] {
  const resolved = resolve(expression);
  const { node, names } = resolved;
  let branches: (Node | null)[] | undefined;
  if (node.type === 'ConditionalExpression') branches = [node.consequent, node.alternate];
  else if (node.type === 'LogicalExpression')
    branches = node.operator === '&&' ? [node.right] : [node.left, node.right];
  else if (node.type === 'ArrayExpression' && !steps) branches = node.elements;
  if (!branches || steps >= MOST_STEPS) return [resolved];
  return branches.flatMap((branch) => (branch ? alternativesOf({ node: branch, names }, steps + 1) : []));
}

export function joined(heads: readonly string[], tails: readonly string[]): string[] {
  if (heads.length * tails.length > MOST_TEXTS) return heads.map((head) => head + ANY);
  return heads.flatMap((head) => tails.map((tail) => head + tail));
}

/** The texts that an expression can give, with `ANY` for what is computed. Each literal that it reads is added to `read`. */
export function textsOf(expression: Expression, read: Set<Node>, steps = 0): string[] {
  if (steps >= MOST_STEPS) return [ANY];
  return alternativesOf(expression).flatMap(({ node, names }) => {
    const inner = (part: Node): string[] => textsOf({ node: part, names }, read, steps + 1);
    read.add(node);
    if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return String(node.value);
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      // A long text is often a chain of many short ones, which must not count as depth.
      const operands: Node[] = [];
      let rest: Node = node;
      for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) operands.unshift(rest.right);
      return operands.map(inner).reduce(joined, inner(rest));
    }
    if (node.type !== 'TemplateLiteral') return ANY;
    return node.quasis
      .flatMap(({ value }, i) => [[value.cooked ?? ''], node.expressions[i] ? inner(node.expressions[i]) : ['']])
      .reduce(joined);
  });
}
