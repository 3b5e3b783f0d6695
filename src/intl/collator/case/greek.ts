import { decompose } from '../../unicode/decomposition.js';
import { touchesCased } from './context.js';

const ACCENTS = '\u0300\u0301\u0302\u0303\u0311\u0342';
const DIALYTIKA = '\u0308';
const YPOGEGRAMMENI = '\u0345';
const MARKS = '\u0300\u0301\u0302\u0303\u0311\u0342\u0308\u0344\u0345\u0304\u0306\u0313\u0314\u0343';
const VOWELS = 'ΑΕΗΙΟΥΩ';

function isGreekLetter(codePoint: number): boolean {
  return codePoint >= 0x391 && codePoint <= 0x3ff && (codePoint < 0x3e2 || codePoint > 0x3ef) && codePoint !== 0x3f6;
}

function decomposed(codePoint: number): string {
  return String.fromCodePoint.apply(undefined, (decompose(codePoint) || [codePoint]) as number[]);
}

function hasAccent(marks: string): boolean {
  for (let i = 0; i < ACCENTS.length; i++) if (marks.includes(ACCENTS[i])) return true;
  return false;
}

/** Greek capitals carry no accents or breathings. `toUpper` is the mapping that all languages share. */
export function toGreekUpperCase(text: readonly number[], toUpper: (codePoint: number) => string): string {
  let result = '';
  /** The dialytika that an ι or υ needs here, so as not to form a diphthong with a vowel that lost its accent. */
  let owed: 'precomposed' | 'combining' | undefined;
  for (let i = 0; i < text.length; i++) {
    const parts = decomposed(text[i]);
    if (!isGreekLetter(parts.charCodeAt(0))) {
      result += toUpper(text[i]);
      owed = undefined;
      continue;
    }
    const start = i;
    const inner = parts.slice(1);
    let marks = inner;
    while (text[i + 1] < 0x370 && MARKS.includes(String.fromCharCode(text[i + 1]))) marks += decomposed(text[++i]);

    let letter = toUpper(parts.charCodeAt(0));
    const takesDialytika = letter === 'Ι' || letter === 'Υ';
    const hasDialytika = marks.includes(DIALYTIKA) || (takesDialytika && owed !== undefined);
    const isPrecomposed = takesDialytika && (inner.includes(DIALYTIKA) || owed === 'precomposed');
    const iotas = marks.split(YPOGEGRAMMENI).length - 1;
    const isAccented = VOWELS.includes(letter) && hasAccent(marks);
    owed = isAccented && !hasDialytika ? (hasAccent(inner) ? 'precomposed' : 'combining') : undefined;

    if (isPrecomposed) letter = letter === 'Ι' ? 'Ϊ' : 'Ϋ';
    else if (hasDialytika) letter += DIALYTIKA;
    // The word ή, "or", keeps its accent, which tells it from the article.
    if (letter[0] === 'Η' && isAccented && iotas === 0 && !touchesCased(text, start, -1) && !touchesCased(text, i, 1)) {
      letter = hasAccent(inner) ? 'Ή' + letter.slice(1) : letter + '\u0301';
    }
    result += letter + 'Ι'.repeat(iotas);
  }
  return result;
}
