import { graphemeRules, greekSentenceRules, sentenceRules, wordRules } from '../../generated/segmentation.js';
import { unpackNumbers } from '../unicode/packed-numbers.js';

export type Granularity = 'grapheme' | 'word' | 'sentence';

export interface Plan {
  readonly granularity: Granularity;
  /** The state machine, laid out as layout.ts says. */
  readonly machine: readonly number[];
}

const plans = new Map<string, Plan>();

function rulesOf(granularity: Granularity, locale: string): string {
  if (granularity !== 'sentence') return granularity === 'word' ? wordRules : graphemeRules;
  // The Greek question mark looks like a semicolon. It is the only tailoring of CLDR's that ICU applies here.
  return locale === 'el' || locale.startsWith('el-') ? greekSentenceRules : sentenceRules;
}

export function planFor(granularity: Granularity, locale: string): Plan {
  const rules = rulesOf(granularity, locale);
  const plan = plans.get(rules) ?? { granularity, machine: unpackNumbers(rules) };
  plans.set(rules, plan);
  return plan;
}
