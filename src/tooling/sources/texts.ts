import type { Node } from '@babel/types';
import { type Expression, MOST_STEPS, resolve } from './names.js';
import { ANY } from './usage.js';

/** A key with more possible values than this counts as computed. */
const MOST_TEXTS = 64;
/** So does one that takes more expressions than this to work out: constants that repeat each other multiply them. */
const MOST_EXPRESSIONS = 5000;

interface Budget {
  left: number;
}

/** The branches of a conditional, or the items of a list. */
function branchesOf(expression: Expression, budget: Budget, steps = 0): Expression[] {
  const resolved = resolve(expression);
  const { node, names } = resolved;
  let branches: (Node | null)[] | undefined;
  if (node.type === 'ConditionalExpression') branches = [node.consequent, node.alternate];
  else if (node.type === 'LogicalExpression')
    branches = node.operator === '&&' ? [node.right] : [node.left, node.right];
  else if (node.type === 'ArrayExpression' && !steps) branches = node.elements;
  if (--budget.left < 0 || !branches || steps >= MOST_STEPS) return [resolved];
  const all = branches.flatMap((branch) => (branch ? branchesOf({ node: branch, names }, budget, steps + 1) : []));
  return [...new Map(all.map((branch) => [branch.node, branch])).values()];
}

export function joined(heads: readonly string[], tails: readonly string[]): string[] {
  if (heads.length * tails.length > MOST_TEXTS) return heads.map((head) => head + ANY);
  return heads.flatMap((head) => tails.map((tail) => head + tail));
}

/** The texts that an expression can give, with `ANY` for what is computed. Each literal that it reads is added to `read`. */
export function textsOf(whole: Expression, read: Set<Node>, budget: Budget = { left: MOST_EXPRESSIONS }): string[] {
  function visit(expression: Expression, steps: number): string[] {
    if (steps >= MOST_STEPS || budget.left < 0) return [ANY];
    return branchesOf(expression, budget).flatMap(({ node, names }) => {
      const inner = (part: Node): string[] => visit({ node: part, names }, steps + 1);
      read.add(node);
      if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return String(node.value);
      if (node.type === 'BinaryExpression' && node.operator === '+') {
        // A long text is often a chain of many short ones, which must not count as depth.
        const operands: Node[] = [];
        let rest: Node = node;
        for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left)
          operands.unshift(rest.right);
        return operands.map(inner).reduce(joined, inner(rest));
      }
      if (node.type !== 'TemplateLiteral') return ANY;
      return node.quasis
        .flatMap(({ value }, i) => [[value.cooked ?? ''], node.expressions[i] ? inner(node.expressions[i]) : ['']])
        .reduce(joined);
    });
  }
  const texts = visit(whole, 0);
  return budget.left < 0 ? [ANY] : [...new Set(texts)];
}

/** The keys or descriptors that an argument may be. One that is too much to work out stays whole, and so is computed. */
export function alternativesOf(argument: Expression): Expression[] {
  const budget = { left: MOST_EXPRESSIONS };
  textsOf(argument, new Set(), budget);
  return budget.left < 0 ? [argument] : branchesOf(argument, { left: MOST_EXPRESSIONS });
}
