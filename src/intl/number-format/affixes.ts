import type { NumberSymbols } from '../abstract/numbering-systems.js';
import { addPart, addTrimmedPart, joinParts, type Part } from '../abstract/parts.js';

/** What stands around a number, as text for `format` and as parts for `formatToParts`. */
export interface Affixes {
  readonly before: string;
  readonly after: string;
  readonly partsBefore: readonly Part[];
  readonly partsAfter: readonly Part[];
  /** The text stands for the number too, as in the French `mille` and the Arabic dual. */
  readonly hidesNumber: boolean;
  /** Both texts, with `#` for the number, before any space was put between a currency and a digit. */
  readonly outline: string;
}

function outlineOf(before: Part[], after: Part[]): string {
  return joinParts(before) + '#' + joinParts(after);
}

function createAffixes(
  partsBefore: Part[],
  partsAfter: Part[],
  hidesNumber: boolean,
  outline = outlineOf(partsBefore, partsAfter),
): Affixes {
  return {
    before: joinParts(partsBefore),
    after: joinParts(partsAfter),
    partsBefore,
    partsAfter,
    hidesNumber,
    outline,
  };
}

export const NO_AFFIXES: Affixes = /* @__PURE__ */ createAffixes([], [], false);

/** The affixes of a text with `{0}` for the number, such as a unit's. */
export function affixesAround(pattern: string, type: string): Affixes {
  const at = pattern.indexOf('{0}');
  const before: Part[] = [];
  const after: Part[] = [];
  addTrimmedPart(before, type, at < 0 ? pattern : pattern.slice(0, at));
  if (at >= 0) addTrimmedPart(after, type, pattern.slice(at + 3));
  return createAffixes(before, after, at < 0);
}

/** The variants of a number pattern: one of the signs, plus any of the flags. */
export const NO_SIGN = 0;
export const MINUS = 1;
export const PLUS = 2;
export const APPROXIMATE = 4;
/** The number is `NaN` or `∞`, so no digit touches a currency. */
export const NOT_DIGITS = 8;

export interface CurrencySymbol {
  readonly text: string;
  /** What separates it from a digit that comes before or after it. */
  readonly spaceBefore: string;
  readonly spaceAfter: string;
}

/** What a pattern's special characters stand for. */
export interface PatternContext {
  readonly symbols: NumberSymbols;
  readonly percentType: 'percentSign' | 'unit';
  readonly currency: CurrencySymbol | undefined;
}

const NUMBER_CHARACTERS = '#0,.';

/** A UTS #35 number pattern, such as `¤#,##0.00;(¤#,##0.00)`. */
export class NumberPattern {
  private readonly variants = new Map<number, Affixes>();

  constructor(
    private readonly pattern: string,
    private readonly context: PatternContext,
    private readonly textType: 'literal' | 'compact',
  ) {}

  affixes(variant: number): Affixes {
    let affixes = this.variants.get(variant);
    if (affixes === undefined) {
      affixes = this.expand(this.subpattern(variant), variant);
      this.variants.set(variant, affixes);
    }
    return affixes;
  }

  /** A plus or an approximately sign goes where the minus would, unless the negative form has none. */
  private subpattern(variant: number): string {
    const subpatterns = this.pattern.split(';');
    if ((variant & (MINUS | PLUS | APPROXIMATE)) === 0) return subpatterns[0];
    const hasNegative = subpatterns.length > 1 && (variant & MINUS || subpatterns[1].includes('-'));
    return hasNegative ? subpatterns[1] : '-' + subpatterns[0];
  }

  private expand(pattern: string, variant: number): Affixes {
    const before: Part[] = [];
    const after: Part[] = [];
    let parts = before;
    let text = '';
    let isQuoted = false;
    for (let i = 0; i < pattern.length; i++) {
      const character = pattern[i];
      if (character === "'") {
        if (pattern[i - 1] === "'") text += "'";
        isQuoted = !isQuoted;
      } else if (isQuoted || !(NUMBER_CHARACTERS + '-%¤').includes(character)) {
        text += character;
      } else {
        addTrimmedPart(parts, this.textType, text);
        text = '';
        if (NUMBER_CHARACTERS.includes(character)) parts = after;
        else this.addSymbol(parts, character, variant);
      }
    }
    addTrimmedPart(parts, this.textType, text);
    const outline = outlineOf(before, after);
    const { currency } = this.context;
    if (currency && parts === after && !(variant & NOT_DIGITS)) {
      if (before[before.length - 1]?.type === 'currency') addPart(before, 'literal', currency.spaceAfter);
      if (after[0]?.type === 'currency' && currency.spaceBefore) {
        after.unshift({ type: 'literal', value: currency.spaceBefore });
      }
    }
    if (parts === after && before.length + after.length === 0) return NO_AFFIXES;
    return createAffixes(before, after, parts === before, outline);
  }

  private addSymbol(parts: Part[], character: string, variant: number): void {
    const { symbols, percentType, currency } = this.context;
    if (character === '%') {
      addTrimmedPart(parts, percentType, symbols.percentSign);
    } else if (character === '¤') {
      addTrimmedPart(parts, 'currency', currency?.text ?? '');
    } else {
      if (variant & APPROXIMATE) addTrimmedPart(parts, 'approximatelySign', symbols.approximatelySign);
      if (variant & PLUS) addTrimmedPart(parts, 'plusSign', symbols.plusSign);
      else if (variant & MINUS || !(variant & APPROXIMATE)) addTrimmedPart(parts, 'minusSign', symbols.minusSign);
    }
  }
}
