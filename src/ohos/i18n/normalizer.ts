import { compatibilityMappings, compositions } from '../../generated/platform-i18n.js';
import { openCodePointMap } from '../../intl/unicode/code-point-map.js';
import { combiningClass } from '../../intl/unicode/combining-class.js';
import { decompose } from '../../intl/unicode/decomposition.js';
import { decomposeHangul } from '../../intl/unicode/hangul.js';
import { requireType, wrongType } from '../errors.js';
import { RESOLVED } from '../keys.js';

export enum NormalizerMode {
  NFC = 1,
  NFD = 2,
  NFKC = 3,
  NFKD = 4,
}

const compatibilityOf = /* @__PURE__ */ openCodePointMap(compatibilityMappings);
/** For a code point, each one that can follow it, and what the two become. */
const pairsOf = /* @__PURE__ */ openCodePointMap(compositions);

/** UAX #15, on this package's tables, since some engines have no `normalize`. */
export class Normalizer {
  /** @internal */
  private readonly [RESOLVED]: NormalizerMode;

  /** @internal */
  constructor(mode: NormalizerMode) {
    this[RESOLVED] = mode;
  }

  static getInstance(mode: NormalizerMode): Normalizer {
    requireType('mode', mode, 'number');
    if (NormalizerMode[mode | 0] === undefined) throw wrongType('mode', 'a valid mode');
    return new Normalizer(mode | 0);
  }

  normalize(text: string): string {
    requireType('text', text, 'string');
    const mode = this[RESOLVED];
    const decomposed = decomposeText(text, mode === NormalizerMode.NFKC || mode === NormalizerMode.NFKD);
    const codePoints = mode === NormalizerMode.NFC || mode === NormalizerMode.NFKC ? compose(decomposed) : decomposed;
    return codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('');
  }
}

export function decomposeText(text: string, isCompatibility: boolean): number[] {
  const result: number[] = [];
  // By their class, so that ordering them takes linear time.
  let marks: number[][] = [];
  const endMarks = (): void => {
    for (const sameClass of marks.filter(Boolean)) for (const mark of sameClass) result.push(mark);
    marks = [];
  };
  const add = (codePoint: number): void => {
    const parts = decompose(codePoint) ?? (isCompatibility ? compatibilityOf(codePoint) : undefined);
    const order = combiningClass(codePoint);
    if (parts) parts.forEach(add);
    else if (order > 0) {
      marks[order] ??= [];
      marks[order].push(codePoint);
    } else {
      if (marks.length > 0) endMarks();
      result.push(codePoint);
    }
  };
  for (const character of Array.from(text)) add(character.codePointAt(0) as number);
  endMarks();
  return result;
}

function compose(codePoints: readonly number[]): number[] {
  const result: number[] = [];
  let starter = -1;
  for (const codePoint of codePoints) {
    const order = combiningClass(codePoint);
    const last = result.length - 1;
    const isBlocked = starter < 0 || (last > starter && combiningClass(result[last]) >= order);
    const composite = isBlocked ? undefined : compositeOf(result[starter], codePoint);
    if (composite !== undefined) {
      result[starter] = composite;
      continue;
    }
    if (order === 0) starter = result.length;
    result.push(codePoint);
  }
  return result;
}

function compositeOf(first: number, second: number): number | undefined {
  // Hangul syllables are computed (Unicode 3.12): a consonant takes a vowel, and those two a final consonant.
  if (first >= 0x1100 && first <= 0x1112 && second >= 0x1161 && second <= 0x1175) {
    return 0xac00 + ((first - 0x1100) * 21 + second - 0x1161) * 28;
  }
  if (second >= 0x11a8 && second <= 0x11c2 && decomposeHangul(first)?.length === 2) return first + second - 0x11a7;
  const pairs = pairsOf(first) ?? [];
  for (let i = 0; i < pairs.length; i += 2) if (pairs[i] === second) return pairs[i + 1];
  return undefined;
}
