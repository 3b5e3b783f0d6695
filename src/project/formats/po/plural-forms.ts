import { enforceLimit, Fault } from '../../../translate/message/error.js';
import { MAX_EXPRESSION_LENGTH } from '../../../translate/message/limits.js';
import type { Expression, Operator } from '../../../translate/message/model.js';

export interface PluralForms {
  count: number;
  rule: Expression;
}

/** What gettext takes for a file that names none, and for the source texts. */
export const GERMANIC: PluralForms = { count: 2, rule: ['!=', 'n', 1] };

const MAX_FORMS = 100;

/** C's binary operators, from the loosest to the tightest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/', '%']];

function parseRule(rule: string): Expression {
  const words = rule.match(/[<>=!]=|&&|\|\||\w+|\S/g) ?? [];
  let at = 0;
  const accept = (word: string): boolean => words[at] === word && ++at > 0;
  const refuse = (): never => {
    throw new Fault(`Unexpected ${at < words.length ? `'${words[at]}'` : 'end'} in Plural-Forms`);
  };

  function operand(): Expression {
    if (accept('n')) return 'n';
    if (accept('!')) return ['?', operand(), 0, 1];
    if (!accept('(')) return /^\d{1,15}$/.test(words[at]) ? Number(words[at++]) : refuse();
    const inner = conditional();
    return accept(')') ? inner : refuse();
  }

  function binary(least: number): Expression {
    let result = operand();
    for (;;) {
      const level = LEVELS.findIndex((operators) => operators.includes(words[at]));
      if (level < least) return result;
      result = [words[at++].replace(/([&|])\1/, '$1') as Operator, result, binary(level + 1)];
    }
  }

  function conditional(): Expression {
    const condition = binary(0);
    return accept('?') ? ['?', condition, conditional(), accept(':') ? conditional() : refuse()] : condition;
  }

  const parsed = conditional();
  return at < words.length ? refuse() : parsed;
}

/** The header's `nplurals=2; plural=n != 1;`. Undefined where it is empty, or still as the template had it. */
export function parsePluralForms(header: string): PluralForms | undefined {
  enforceLimit(header.length, MAX_EXPRESSION_LENGTH, 'characters in Plural-Forms');
  if (!header || header.includes('nplurals=INTEGER')) return undefined;
  const count = Number(/\bnplurals\s*=\s*(\d+)/.exec(header)?.[1]);
  const rule = /\bplural\s*=([^;]*)/.exec(header)?.[1];
  if (!count || rule === undefined) throw new Fault('Expected Plural-Forms such as nplurals=2; plural=n != 1;');
  enforceLimit(count, MAX_FORMS, 'plural forms');
  return { count, rule: parseRule(rule) };
}
