import { lowercase, uppercase } from '../../../generated/case-mapping.js';
import { type CodePointMap, openCodePointMap } from '../../unicode/code-point-map.js';
import { combiningClass } from '../../unicode/combining-class.js';
import { ABOVE, isSoftDotted, neighbour, touchesCased } from './context.js';
import { toGreekUpperCase } from './greek.js';

const CAPITAL_I = 0x49;
const CAPITAL_J = 0x4a;
const SMALL_I = 0x69;
const CAPITAL_I_OGONEK = 0x12e;
const CAPITAL_I_DOT = 0x130;
const DOT_ABOVE = 0x307;
const CAPITAL_SIGMA = 0x3a3;

const lowerOf = /* @__PURE__ */ openCodePointMap(lowercase);
const upperOf = /* @__PURE__ */ openCodePointMap(uppercase);

const isTurkic = (language: string): boolean => language === 'tr' || language === 'az';

export function toLowerCase(text: string, language: string): string {
  if (!isTurkic(language) && isAscii(text)) return text.toLowerCase();
  const codePoints = codePointsOf(text);
  let result = '';
  for (let i = 0; i < codePoints.length; i++) {
    result += lowerInContext(codePoints, i, language) ?? mapped(lowerOf, codePoints[i]);
  }
  return result;
}

export function toUpperCase(text: string, language: string): string {
  if (!isTurkic(language) && isAscii(text)) return text.toUpperCase();
  const codePoints = codePointsOf(text);
  if (language === 'el') return toGreekUpperCase(codePoints, (codePoint) => mapped(upperOf, codePoint));
  let result = '';
  for (let i = 0; i < codePoints.length; i++) {
    const codePoint = codePoints[i];
    if (codePoint === DOT_ABOVE && language === 'lt' && isSoftDotted(neighbour(codePoints, i, -1))) continue;
    result += codePoint === SMALL_I && isTurkic(language) ? 'İ' : mapped(upperOf, codePoint);
  }
  return result;
}

/** The conditional mappings of SpecialCasing.txt. */
function lowerInContext(text: readonly number[], index: number, language: string): string | undefined {
  const codePoint = text[index];
  if (codePoint === CAPITAL_SIGMA) return touchesCased(text, index, -1) && !touchesCased(text, index, 1) ? 'ς' : 'σ';
  if (isTurkic(language)) {
    if (codePoint === CAPITAL_I_DOT) return 'i';
    if (codePoint === DOT_ABOVE && neighbour(text, index, -1) === CAPITAL_I) return '';
    if (codePoint === CAPITAL_I && neighbour(text, index, 1) !== DOT_ABOVE) return 'ı';
  } else if (language === 'lt') {
    // A Lithuanian i keeps its dot under an accent.
    if (codePoint === 0xcc) return 'i\u0307\u0300';
    if (codePoint === 0xcd) return 'i\u0307\u0301';
    if (codePoint === 0x128) return 'i\u0307\u0303';
    const isDotted = codePoint === CAPITAL_I || codePoint === CAPITAL_J || codePoint === CAPITAL_I_OGONEK;
    if (isDotted && combiningClass(neighbour(text, index, 1)) === ABOVE) return mapped(lowerOf, codePoint) + '\u0307';
  }
  return undefined;
}

function mapped(mapping: CodePointMap, codePoint: number): string {
  const codePoints = mapping(codePoint);
  return codePoints ? String.fromCodePoint.apply(undefined, codePoints as number[]) : String.fromCodePoint(codePoint);
}

function isAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}

function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i) as number;
    if (codePoint > 0xffff) i++;
    codePoints.push(codePoint);
  }
  return codePoints;
}
