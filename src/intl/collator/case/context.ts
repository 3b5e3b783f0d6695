// The conditions of Unicode's table 3-17, over the code points of a string.
import { cased, caseIgnorable, softDotted } from '../../../generated/case-mapping.js';
import { openCodePointSet } from '../../unicode/code-point-set.js';
import { combiningClass } from '../../unicode/combining-class.js';

export const ABOVE = 230;

const isCased = /* @__PURE__ */ openCodePointSet(cased);
const isCaseIgnorable = /* @__PURE__ */ openCodePointSet(caseIgnorable);
export const isSoftDotted = /* @__PURE__ */ openCodePointSet(softDotted);

/** Whether the nearest character in a direction that is not case-ignorable is a cased one. */
export function touchesCased(text: readonly number[], index: number, direction: 1 | -1): boolean {
  for (let i = index + direction; i >= 0 && i < text.length; i += direction) {
    if (!isCaseIgnorable(text[i])) return isCased(text[i]);
  }
  return false;
}

/** The nearest starter or mark above in a direction, or 0. Other marks do not get between a letter and its dot. */
export function neighbour(text: readonly number[], index: number, direction: 1 | -1): number {
  for (let i = index + direction; i >= 0 && i < text.length; i += direction) {
    const value = combiningClass(text[i]);
    if (value === 0 || value === ABOVE) return text[i];
  }
  return 0;
}
