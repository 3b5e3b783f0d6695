const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
const VOWELS = 21;
const FINALS = 28;

/** The jamo of a precomposed syllable (Unicode 3.12), or undefined for any other code point. */
export function decomposeHangul(codePoint: number): number[] | undefined {
  if (codePoint < FIRST_SYLLABLE || codePoint > LAST_SYLLABLE) return undefined;
  const index = codePoint - FIRST_SYLLABLE;
  const final = index % FINALS;
  const open = (index - final) / FINALS;
  const jamo = [0x1100 + Math.floor(open / VOWELS), 0x1161 + (open % VOWELS)];
  if (final > 0) jamo.push(0x11a7 + final);
  return jamo;
}
