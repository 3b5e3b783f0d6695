import { type CompiledRelation, type CompiledRules, NEGATED, WITHIN } from '../intl/plural-rules/evaluate.js';
import { OPERAND_NAMES } from '../intl/plural-rules/operands.js';
import type { PluralRelation, PluralRule } from './ast.js';

/** The form that the evaluator runs, and that `Intl.PluralRules` ships. */
export function compilePluralRules(rules: readonly PluralRule[]): CompiledRules {
  return rules
    .filter((rule) => rule.keyword !== 'other')
    .map((rule) => [rule.keyword, rule.condition.map((relations) => relations.map(compileRelation))]);
}

function compileRelation({ operand, modulus, negated, method, ranges }: PluralRelation): CompiledRelation {
  const compiled = [
    OPERAND_NAMES.indexOf(operand),
    modulus ?? 0,
    (negated ? NEGATED : 0) | (method === 'within' ? WITHIN : 0),
  ];
  for (const range of ranges) compiled.push(range[0], range[1]);
  return compiled;
}
