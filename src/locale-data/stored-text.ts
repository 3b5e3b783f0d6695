// In Hermes's bytecode, one character beyond ASCII makes every character of its string take two bytes.
// So a long text is stored as ASCII, with codes for its other letters. `narrowing.ts` writes it.
import { takesLocales } from './extent.js';

/**
 * In `ascii`, each of `codes` stands for the letter at its position in `letters`, and `RARE` for the next of that line's
 * pieces in `rare`. The lines are those of the text. One that is empty in `ascii` stands whole in `rare`.
 */
export type NarrowText = readonly [ascii: string, codes: string, letters: string, rare: string];

export type StoredText = string | NarrowText;

export const RARE = '~';
export const PIECE_BREAK = '|';

/** Gives any one line of a text, and decodes no other. */
export function lineReader(text: StoredText): (index: number) => string | undefined {
  if (!takesLocales || typeof text === 'string') {
    const lines = (text as string).split('\n');
    return (index) => lines[index];
  }
  const lines = text[0].split('\n');
  const rare = text[3].split('\n');
  return (index) => (lines[index] ? widen(lines[index], text, rare[index] || '') : rare[index]);
}

function widen(line: string, text: NarrowText, rare: string): string {
  const letters: Record<string, string | undefined> = Object.create(null);
  Array.from(text[2]).forEach((letter, i) => {
    letters[text[1][i]] = letter;
  });
  const pieces = rare.split(PIECE_BREAK);
  let piece = 0;
  return line
    .split('')
    .map((code) => (code === RARE ? pieces[piece++] : letters[code] || code))
    .join('');
}
