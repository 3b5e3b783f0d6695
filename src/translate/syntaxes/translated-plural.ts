import { enforceLimit, Fault } from '../error.js';
import { MAX_EXPRESSION_LENGTH } from '../limits.js';
import { property } from '../values.js';

/** An R expression in `n`. As in R, TRUE is 1 and FALSE is 0. */
export type Expression = (n: number) => number;
type Membership = (value: number, n: number) => boolean;
type Operator = readonly [precedence: number, apply: (a: number, b: number) => number | boolean];

const NOT = 3;
const SPECIAL = 5;
const OPERATORS: Readonly<Record<string, Operator>> = {
  '|': [1, (a, b) => !!(a || b)],
  '&': [2, (a, b) => !!(a && b)],
  '==': [4, (a, b) => a === b],
  '!=': [4, (a, b) => a !== b],
  '<': [4, (a, b) => a < b],
  '<=': [4, (a, b) => a <= b],
  '>': [4, (a, b) => a > b],
  '>=': [4, (a, b) => a >= b],
  '%%': [SPECIAL, (a, b) => a - b * Math.floor(a / b)],
  '%/%': [SPECIAL, (a, b) => Math.floor(a / b)],
};

/** Parses `condition ~ index, …` into a function that gives the index, from 1, or 0 if no condition holds. */
export function parsePluralRule(rule: string): Expression {
  enforceLimit(rule.length, MAX_EXPRESSION_LENGTH, 'characters in a plural rule');
  const words = rule.replace(/([&|])\1/g, '$1').match(/%[^%\s]*%|[<>=!]=|[\w.]+|\S/g) || [];
  let at = 0;

  const accept = (word: string): boolean => words[at] === word && ++at > 0;
  const refuse = (): never => {
    throw new Fault(`Unexpected ${at < words.length ? `'${words[at]}'` : 'end'} in the plural rule`);
  };
  const closed = <T>(inner: T): T => (accept(')') ? inner : refuse());

  function list<T>(item: () => T): T[] {
    const items = [item()];
    while (accept(',')) items.push(item());
    return items;
  }

  function operand(): Expression {
    if (accept('(')) return closed(expression(0));
    if (accept('n')) return (n) => n;
    if (accept('!')) {
      const inner = expression(NOT);
      return (n) => (inner(n) ? 0 : 1);
    }
    if (accept('-')) {
      const inner = operand();
      return (n) => -inner(n);
    }
    const word = words[at];
    if (!/^(TRUE|FALSE|T|F|\d+(\.\d+)?L?)$/.test(word)) refuse();
    at++;
    const value = word[0] === 'T' ? 1 : parseFloat(word) || 0;
    return () => value;
  }

  /** A range is tested, never listed, so `1:1000000000` costs nothing. */
  function set(): Membership {
    const combined = accept('c');
    if (accept('(')) {
      const members = closed(list(set));
      return (value, n) => members.some((member) => member(value, n));
    }
    const from = combined ? refuse() : operand();
    const to = accept(':') ? operand() : from;
    return (value, n) => (value - from(n)) % 1 === 0 && (value - from(n)) * (value - to(n)) <= 0;
  }

  function expression(above: number): Expression {
    let result = operand();
    for (;;) {
      const left = result;
      const operator = property(OPERATORS, words[at]) as Operator | undefined;
      if (above < SPECIAL && accept('%in%')) {
        const includes = set();
        result = (n) => +includes(left(n), n);
      } else if (operator && operator[0] > above) {
        at++;
        const right = expression(operator[0]);
        result = (n) => +operator[1](left(n), right(n));
      } else return result;
    }
  }

  const cases = list(() => ({ holds: expression(0), index: accept('~') ? expression(0) : refuse() }));
  if (at < words.length) refuse();
  return (n) => cases.find((item) => item.holds(n))?.index(n) || 0;
}
