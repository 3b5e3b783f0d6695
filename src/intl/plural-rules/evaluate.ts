import type { Operands } from './operands.js';

/** The index of an operand, a modulus or 0, flags, and then the two ends of each range. */
export type CompiledRelation = readonly number[];

/** A keyword, and its condition: alternatives, each of which is a list of relations that must all hold. */
export type CompiledRule<Keyword extends string> = readonly [Keyword, readonly (readonly CompiledRelation[])[]];

/** The rule for `other` is left out. */
export type CompiledRules<Keyword extends string = string> = readonly CompiledRule<Keyword>[];

export const NEGATED = 1;
/** The older syntax's `within`: unlike `in`, it also holds for a fraction between the ends of a range. */
export const WITHIN = 2;

/** One function with no calls in it: on an interpreter, a call costs as much as a relation. */
export function evaluate<Keyword extends string>(rules: CompiledRules<Keyword>, operands: Operands): Keyword | 'other' {
  const hasFraction = operands[3] !== 0;
  for (let r = 0, ruleCount = rules.length; r < ruleCount; r++) {
    const alternatives = rules[r][1];
    for (let a = 0, alternativeCount = alternatives.length; a < alternativeCount; a++) {
      const relations = alternatives[a];
      let holds = true;
      for (let k = 0, relationCount = relations.length; holds && k < relationCount; k++) {
        const relation = relations[k];
        const modulus = relation[1];
        const flags = relation[2];
        let value = operands[relation[0]];
        if (typeof value === 'string') value = remainder(value, modulus);
        else if (modulus !== 0) value %= modulus;
        // Any fraction lies between the same whole numbers as a half does.
        if (hasFraction && relation[0] === 0) value = flags & WITHIN ? value + 0.5 : Number.NaN;
        holds = false;
        for (let e = 3, end = relation.length; !holds && e < end; e += 2) {
          holds = value >= relation[e] && value <= relation[e + 1];
        }
        if (flags & NEGATED) holds = !holds;
      }
      if (holds) return rules[r][0];
    }
  }
  return 'other';
}

function remainder(digits: string, modulus: number): number {
  if (modulus === 0) return +digits;
  let rest = 0;
  for (let i = 0; i < digits.length; i++) rest = (rest * 10 + digits.charCodeAt(i) - 0x30) % modulus;
  return rest;
}
