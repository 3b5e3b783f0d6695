// UAX #29, section 4.1.1. As in ICU, Hangul syllables join only each other, and so do kana and kanji.
import { Ending } from '../../src/intl/segmenter/layout.js';
import type { Category } from './categories.js';
import type { Rules } from './machine.js';

interface State {
  /** The Word_Break of the last character that WB4 does not ignore, or the kind of middle punctuation. */
  last: string;
  /** Whether that character makes a word whatever marks follow it. */
  isWord: boolean;
  /** What the very last character was, for the rules that allow nothing in between. */
  adjacent: 'none' | 'joiner' | 'space' | 'hangul' | 'kanaOrKanji';
  ending: number;
}

const NEWLINES = ['CR', 'LF', 'Newline'];
const IGNORED = ['Extend', 'Format', 'ZWJ'];
const LETTERS = ['ALetter', 'Hebrew_Letter'];
const ALPHANUMERIC = [...LETTERS, 'Numeric'];
const CONNECTABLE = [...ALPHANUMERIC, 'Katakana', 'ExtendNumLet'];

/** WB5 to WB13b: what may follow each kind of character, or of middle punctuation. */
const SEQUELS: Record<string, string[]> = {
  ALetter: [...ALPHANUMERIC, 'ExtendNumLet'],
  Hebrew_Letter: [...ALPHANUMERIC, 'ExtendNumLet'],
  Numeric: [...ALPHANUMERIC, 'ExtendNumLet'],
  Katakana: ['Katakana', 'ExtendNumLet'],
  ExtendNumLet: CONNECTABLE,
  midLetter: LETTERS,
  midHebrew: ['Hebrew_Letter'],
  midNumber: ['Numeric'],
};

function adjacencyOf({ word, kanaOrKanji }: Category): State['adjacent'] {
  if (kanaOrKanji) return 'kanaOrKanji';
  return word === 'WSegSpace' ? 'space' : word === 'Hangul' ? 'hangul' : 'none';
}

function after(character: Category, joinedAsWord: boolean): State {
  const { word } = character;
  const isWord = ALPHANUMERIC.includes(word) || word === 'Katakana' || character.standsAsWord;
  return {
    last: CONNECTABLE.includes(word) || NEWLINES.includes(word) ? word : 'Other',
    isWord,
    adjacent: word === 'ZWJ' ? 'joiner' : adjacencyOf(character),
    ending: isWord || joinedAsWord || word === 'Hangul' ? Ending.wordLike : Ending.plain,
  };
}

/** Punctuation that is part of the word only if the right character follows, except under WB7a. */
function middle(last: string, word: string): State | undefined {
  const pending = (kind: string, ending: number = Ending.none): State => ({
    last: kind,
    isWord: false,
    adjacent: 'none',
    ending,
  });
  const isEither = word === 'MidNumLet' || word === 'Single_Quote';
  if (last === 'Hebrew_Letter' && word === 'Single_Quote') return pending('midLetter', Ending.wordLike);
  if (last === 'Hebrew_Letter' && word === 'Double_Quote') return pending('midHebrew');
  if (LETTERS.includes(last) && (isEither || word === 'MidLetter')) return pending('midLetter');
  return last === 'Numeric' && (isEither || word === 'MidNum') ? pending('midNumber') : undefined;
}

export const wordRules: Rules<State> = {
  next(state, character) {
    const { word } = character;
    if (!state) return { ...after(character, false), ...(word === 'Regional_Indicator' && { last: word }) };
    const { last, isWord, adjacent } = state;
    const isPending = state.ending === Ending.none;
    if (NEWLINES.includes(last)) return last === 'CR' && word === 'LF' ? after(character, false) : undefined; // WB3
    if (IGNORED.includes(word)) {
      const ending = isPending ? Ending.none : isWord ? Ending.wordLike : Ending.plain;
      return { last, isWord, adjacent: word === 'ZWJ' && !isPending ? 'joiner' : 'none', ending }; // WB4
    }
    if (SEQUELS[last]?.includes(word)) return after(character, true);
    if (adjacent !== 'none' && adjacent === adjacencyOf(character)) return after(character, adjacent !== 'space'); // WB3d
    if (adjacent === 'joiner' && character.pictographic) return after(character, false); // WB3c
    if (last === 'Regional_Indicator' && word === last) return after(character, false); // WB15, WB16
    return middle(last, word);
  },
  ending: (state) => state.ending,
};
