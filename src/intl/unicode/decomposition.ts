import { decompositions } from '../../generated/decompositions.js';
import { openCodePointMap } from './code-point-map.js';
import { decomposeHangul } from './hangul.js';

const FIRST_COMPOSITE = 0xc0;
const listed = /* @__PURE__ */ openCodePointMap(decompositions);

/** The full canonical decomposition, or undefined for a code point that has none. */
export function decompose(codePoint: number): readonly number[] | undefined {
  return codePoint < FIRST_COMPOSITE ? undefined : decomposeHangul(codePoint) || listed(codePoint);
}
