import { START, STOP } from '../../src/intl/segmenter/layout.js';
import type { Category } from './categories.js';

/** The rules of one granularity, as what a segment remembers of itself while it grows. */
export interface Rules<State> {
  /** The state after one more character; undefined if no rule lets it in. The first has no `state`. */
  next(state: State | undefined, character: Category): State | undefined;
  /** One of `Ending`. */
  ending(state: State): number;
}

/** Tabulates every state that can be reached. */
export function compileMachine<State>(rules: Rules<State>, categories: readonly Category[]): number[] {
  const states: (State | undefined)[] = [undefined];
  const numbers = new Map<string, number>();
  const numberOf = (state: State | undefined): number => {
    if (state === undefined) return STOP;
    const key = JSON.stringify(state);
    if (!numbers.has(key)) numbers.set(key, states.push(state) - 1);
    return numbers.get(key) as number;
  };
  const rows: number[] = [];
  for (let number = START; number < states.length; number++) {
    const state = states[number];
    rows.push(state === undefined ? 0 : rules.ending(state));
    for (const category of categories) rows.push(numberOf(rules.next(state, category)));
  }
  return rows;
}
