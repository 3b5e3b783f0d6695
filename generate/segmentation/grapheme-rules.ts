// UAX #29, section 3.1.1.
import { Ending } from '../../src/intl/segmenter/layout.js';
import type { Category } from './categories.js';
import type { Rules } from './machine.js';

interface State {
  last: string;
  conjunct: 'none' | 'consonant' | 'linked';
  emoji: 'none' | 'pictograph' | 'joiner';
}

const CONTROLS = ['CR', 'LF', 'Control'];
const HANGUL_SEQUELS: Record<string, string[]> = {
  L: ['L', 'V', 'LV', 'LVT'],
  LV: ['V', 'T'],
  V: ['V', 'T'],
  LVT: ['T'],
  T: ['T'],
};

function joins({ last, conjunct, emoji }: State, character: Category): boolean {
  const { grapheme } = character;
  if (CONTROLS.includes(last) || CONTROLS.includes(grapheme)) return last === 'CR' && grapheme === 'LF'; // GB3 to GB5
  return (
    HANGUL_SEQUELS[last]?.includes(grapheme) || // GB6 to GB8
    ['Extend', 'ZWJ', 'SpacingMark'].includes(grapheme) || // GB9, GB9a
    last === 'Prepend' || // GB9b
    (conjunct === 'linked' && character.conjunct === 'Consonant') || // GB9c
    (emoji === 'joiner' && character.pictographic) || // GB11
    (last === 'Regional_Indicator' && grapheme === last) // GB12, GB13
  );
}

function conjunctAfter(before: State['conjunct'], { conjunct }: Category): State['conjunct'] {
  if (conjunct === 'Consonant') return 'consonant';
  if (before === 'none' || conjunct === 'None') return 'none';
  return conjunct === 'Linker' ? 'linked' : before;
}

function emojiAfter(before: State['emoji'], { pictographic, grapheme }: Category): State['emoji'] {
  if (pictographic || (before === 'pictograph' && grapheme === 'Extend')) return 'pictograph';
  return before === 'pictograph' && grapheme === 'ZWJ' ? 'joiner' : 'none';
}

export const graphemeRules: Rules<State> = {
  next(state, character) {
    if (state && !joins(state, character)) return undefined;
    const { grapheme } = character;
    const completesFlag = grapheme === 'Regional_Indicator' && state?.last === grapheme;
    return {
      last: completesFlag || ['Extend', 'ZWJ', 'SpacingMark'].includes(grapheme) ? 'Other' : grapheme,
      conjunct: conjunctAfter(state?.conjunct ?? 'none', character),
      emoji: emojiAfter(state?.emoji ?? 'none', character),
    };
  },
  ending: () => Ending.plain,
};
