// UAX #29, section 5.1.1.
import { Ending } from '../../src/intl/segmenter/layout.js';
import type { Rules } from './machine.js';

type State =
  | { at: 'text' | 'casedLetter' | 'return' | 'end' | 'lookingForLower' }
  | { at: 'terminator' | 'closers' | 'spaces'; isFullStop: boolean; afterCased?: boolean };

function inText(kind: string, afterCased: boolean): State {
  if (kind === 'CR') return { at: 'return' };
  if (kind === 'LF' || kind === 'Sep') return { at: 'end' };
  if (kind === 'ATerm' || kind === 'STerm') return { at: 'terminator', isFullStop: kind === 'ATerm', afterCased };
  return { at: kind === 'Upper' || kind === 'Lower' ? 'casedLetter' : 'text' };
}

/** SB8: a full stop ends no sentence if the next letter is a small one. */
function lookForLower(kind: string): State | undefined {
  if (kind === 'Lower') return inText(kind, false);
  const givesUp = ['OLetter', 'Upper', 'Sep', 'CR', 'LF', 'ATerm', 'STerm'].includes(kind);
  return givesUp ? undefined : { at: 'lookingForLower' };
}

function next(state: State | undefined, kind: string): State | undefined {
  if (!state) return inText(kind, false);
  if (state.at === 'return' || state.at === 'end') {
    return state.at === 'return' && kind === 'LF' ? { at: 'end' } : undefined; // SB3, SB4
  }
  if (kind === 'Extend' || kind === 'Format') return state; // SB5
  if (state.at === 'lookingForLower') return lookForLower(kind);
  if (!('isFullStop' in state)) return inText(kind, state.at === 'casedLetter'); // SB998

  const { at, isFullStop } = state;
  if (at === 'terminator' && isFullStop && (kind === 'Numeric' || (kind === 'Upper' && state.afterCased))) {
    return inText(kind, false); // SB6, SB7
  }
  if (['SContinue', 'ATerm', 'STerm', 'Sep', 'CR', 'LF'].includes(kind)) return inText(kind, false); // SB8a, SB9, SB10
  if (kind === 'Close' && at !== 'spaces') return { at: 'closers', isFullStop }; // SB9
  if (kind === 'Sp') return { at: 'spaces', isFullStop }; // SB10
  return isFullStop ? lookForLower(kind) : undefined; // SB11
}

export function sentenceRules(isGreek: boolean): Rules<State> {
  return {
    next: (state, { sentence, greekTerminator }) => next(state, isGreek && greekTerminator ? 'STerm' : sentence),
    ending: ({ at }) => (at === 'lookingForLower' ? Ending.none : Ending.plain),
  };
}
