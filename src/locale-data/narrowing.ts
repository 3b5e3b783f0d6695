// For the build and for `anyintl bundle`. An app needs only `stored-text.ts`.
import { lineReader, type NarrowText, PIECE_BREAK, RARE, type StoredText } from './stored-text.js';

/** Printable ASCII, but for what a string literal would escape, and for the format's own marks. */
const CODES = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)).filter(
  (code) => !`"\\${RARE}${PIECE_BREAK}`.includes(code),
);
/** A text that would gain less is not worth the decoding, and would compress worse. */
const MAX_SHARE = 0.7;
const MIN_BYTES_SAVED = 120;
/** Below this, a letter costs less among the rare ones than with a code. */
const MIN_USES = 2;

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/** The form of a text that is the lighter in bytecode. `plainLines` will need no decoding. */
export function storedText(text: string, plainLines: readonly number[] = []): StoredText {
  if (isAscii(text)) return text;
  const narrow = narrowText(text, plainLines);
  const before = 2 * text.length;
  const after = narrow[0].length + narrow[1].length + 2 * (narrow[2].length + narrow[3].length);
  return after <= MAX_SHARE * before && before - after >= MIN_BYTES_SAVED ? narrow : text;
}

export function wholeText(text: StoredText): string {
  if (typeof text === 'string') return text;
  const read = lineReader(text);
  return text[0]
    .split('\n')
    .map((_, index) => read(index) ?? '')
    .join('\n');
}

function narrowText(text: string, plainLines: readonly number[]): NarrowText {
  const common = commonCharacters(text);
  const letters = common.filter((character) => !isAscii(character)).sort();
  const codes = CODES.filter((code) => common.indexOf(code) < 0).slice(0, letters.length);
  const codeOf = new Map(common.map((character) => [character, codes[letters.indexOf(character)] ?? character]));
  for (const character of `"\\${PIECE_BREAK}`) codeOf.set(character, character);
  const lines = text
    .split('\n')
    .map((line, index) => (plainLines.indexOf(index) < 0 ? narrowLine(line, codeOf) : { ascii: '', pieces: [line] }));
  const rare = lines.map(({ pieces }) => pieces.join(PIECE_BREAK)).join('\n');
  return [lines.map(({ ascii }) => ascii).join('\n'), codes.join(''), letters.join(''), rare.replace(/\n+$/, '')];
}

/** As many as there are codes. */
function commonCharacters(text: string): string[] {
  const uses = new Map<string, number>();
  for (const character of text) uses.set(character, (uses.get(character) ?? 0) + 1);
  return Array.from(uses)
    .filter(([character, count]) => (isAscii(character) ? CODES.indexOf(character) >= 0 : count >= MIN_USES))
    .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
    .slice(0, CODES.length)
    .map(([character]) => character);
}

function narrowLine(line: string, codeOf: ReadonlyMap<string, string>): { ascii: string; pieces: string[] } {
  const codes: string[] = [];
  const pieces: string[] = [];
  for (const character of line) {
    const code = codeOf.get(character) ?? RARE;
    if (code === RARE && codes[codes.length - 1] === RARE) {
      pieces[pieces.length - 1] += character;
      continue;
    }
    codes.push(code);
    if (code === RARE) pieces.push(character);
  }
  return { ascii: codes.join(''), pieces };
}
