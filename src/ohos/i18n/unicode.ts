import { categoryNames, categoryRuns, ideographs, rightToLeftCharacters } from '../../generated/platform-i18n.js';
import { isLetters } from '../../intl/abstract/subtags.js';
import { openCodePointSet } from '../../intl/unicode/code-point-set.js';
import { countAtMost, unpackAscending, unpackNumbers } from '../../intl/unicode/packed-numbers.js';
import { warnOfProblem } from '../arguments.js';
import { notIncluded, requireType } from '../errors.js';

/** A number for every code point, stored as the starts of its runs and their values, and decoded on first use. */
export function openRuns(packed: readonly string[]): (codePoint: number) => number {
  let runs: { starts: number[]; values: number[] } | undefined;
  return (codePoint) => {
    runs ??= { starts: unpackAscending(packed[0]), values: unpackNumbers(packed[1]) };
    return runs.values[countAtMost(runs.starts, codePoint) - 1];
  };
}

const categoryAt = /* @__PURE__ */ openRuns(categoryRuns);
const isIdeograph = /* @__PURE__ */ openCodePointSet(ideographs);
const isRightToLeft = /* @__PURE__ */ openCodePointSet(rightToLeftCharacters);

const NO_BREAK_SPACES = [0xa0, 0x2007, 0x202f];

/** Only the first character counts. ICU reads an empty text as U+FFFF. */
function firstOf(ch: string): number {
  requireType('ch', ch, 'string');
  return ch.codePointAt(0) ?? 0xffff;
}

export function categoryOf(ch: string): string {
  return categoryNames[categoryAt(firstOf(ch))];
}

export interface EncodingInfo {
  encodingName: string;
  confidence: number;
}

// biome-ignore lint/complexity/noStaticOnlyClass: the platform declares it as a class
export class Unicode {
  static isDigit(ch: string): boolean {
    return categoryOf(ch) === 'DECIMAL_DIGIT_NUMBER';
  }

  static isSpaceChar(ch: string): boolean {
    return categoryOf(ch).endsWith('_SEPARATOR');
  }

  /** As Java has it: a space at which a line may break, or a control character that parts text. */
  static isWhitespace(ch: string): boolean {
    const codePoint = firstOf(ch);
    if ((codePoint >= 0x09 && codePoint <= 0x0d) || (codePoint >= 0x1c && codePoint <= 0x1f)) return true;
    return Unicode.isSpaceChar(ch) && NO_BREAK_SPACES.indexOf(codePoint) < 0;
  }

  static isRTL(ch: string): boolean {
    return isRightToLeft(firstOf(ch));
  }

  static isIdeograph(ch: string): boolean {
    return isIdeograph(firstOf(ch));
  }

  static isLetter(ch: string): boolean {
    const isLetter = categoryOf(ch).endsWith('_LETTER');
    const isAscii = isLetters(ch.charAt(0), 1, 1);
    if (isLetter && !isAscii) warnOfProblem('letter', 'isLetter is true only for the letters of ASCII');
    return isAscii;
  }

  static isLowerCase(ch: string): boolean {
    return categoryOf(ch) === 'LOWERCASE_LETTER';
  }

  static isUpperCase(ch: string): boolean {
    return categoryOf(ch) === 'UPPERCASE_LETTER';
  }

  static getType(ch: string): string {
    return 'U_' + categoryOf(ch);
  }

  static detectEncoding(_bytes: Uint8Array): EncodingInfo {
    throw notIncluded('i18n.Unicode.detectEncoding');
  }
}
