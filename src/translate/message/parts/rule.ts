import { Fault } from '../error.js';
import type { Choice, Expression, Operator } from '../model.js';
import type { Feature, Render, Scope } from '../scope.js';
import { compileChoice } from './choice.js';

type Range = [from: number, to: number];
type Operation = (a: number, b: number, rest: (number | Range)[]) => number | boolean | Range;

/** True is 1 and false is 0. `/` and `%` round down. */
const OPERATIONS: Readonly<Record<Operator, Operation>> = {
  '?': (a, b, operands) => (a ? b : operands[2]),
  '|': (a, b) => !!(a || b),
  '&': (a, b) => !!(a && b),
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.floor(a / b),
  '%': (a, b) => a - b * Math.floor(a / b),
  // A range stands only among the operands of `in`. It is tested, never listed, so `1:1000000000` costs nothing.
  ':': (a, b) => [a, b],
  in: (a, _, operands) =>
    operands
      .slice(1)
      .some((member) =>
        Array.isArray(member) ? (a - member[0]) % 1 === 0 && (a - member[0]) * (a - member[1]) <= 0 : a === member,
      ),
};

export function evaluateRule(expression: Expression, n: number): number {
  if (typeof expression !== 'object') return expression === 'n' ? n : expression;
  const operands = (expression.slice(1) as Expression[]).map((operand) => evaluateRule(operand, n));
  const result = OPERATIONS[expression[0]](operands[0], operands[1], operands);
  return (typeof result === 'boolean' ? +result : result) as number;
}

/** `other` serves only a missing count: a rule that chooses no case makes the message a broken one. */
export function compileRule(choice: Choice, scope: Scope): Render {
  const keywords = choice.cases.map(([keyword]) => keyword).filter((keyword) => keyword !== 'other');
  return compileChoice(choice, scope, (count) => {
    const keyword = String(evaluateRule(choice.rule as Expression, count));
    if (keywords.indexOf(keyword) >= 0) return keyword;
    throw new Fault(`The plural rule chooses none of the ${keywords.length} forms for ${count}`);
  });
}

export const rules: Feature = { parts: { rule: compileRule } };
