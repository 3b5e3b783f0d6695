import { combiningClasses } from '../../generated/combining-classes.js';
import { openCodePointMap } from './code-point-map.js';

const FIRST_MARK = 0x300;
const classOf = /* @__PURE__ */ openCodePointMap(combiningClasses);

export function combiningClass(codePoint: number): number {
  const entry = codePoint < FIRST_MARK ? undefined : classOf(codePoint);
  return entry === undefined ? 0 : entry[0];
}
