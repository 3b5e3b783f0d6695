import { GAP_MARK } from '../../src/intl/unicode/blocks.js';
import { BLOCK_BITS, BLOCK_MASK } from '../../src/intl/unicode/code-point-map.js';
import {
  FINAL_DIGIT,
  FINAL_RADIX,
  LEADING_DIGIT,
  LEADING_RADIX,
  REPEAT,
} from '../../src/intl/unicode/packed-numbers.js';

const MAX_DISTANCE = 2000;
/** In characters. Shorter repeats are left to gzip, which does better on them. */
const MIN_SAVING = 5;

function packNumber(value: number): string {
  if (!Number.isSafeInteger(value) || value < 0) throw new RangeError(`Cannot pack ${value}`);
  let packed = String.fromCharCode(FINAL_DIGIT + (value % FINAL_RADIX));
  for (let rest = Math.floor(value / FINAL_RADIX); rest > 0; rest = Math.floor((rest - 1) / LEADING_RADIX)) {
    packed = String.fromCharCode(LEADING_DIGIT + ((rest - 1) % LEADING_RADIX)) + packed;
  }
  return packed;
}

/** `maxDistance` is how far back a repeat may reach. */
export function packNumbers(values: readonly number[], maxDistance = MAX_DISTANCE): string {
  const packed = values.map(packNumber);
  let text = '';
  for (let at = 0; at < values.length; ) {
    const { distance, length } = longestRepeat(values, at, maxDistance);
    const repeat = packNumber(distance) + packNumber(length) + String.fromCharCode(REPEAT);
    const isWorthIt = packed.slice(at, at + length).join('').length >= repeat.length + MIN_SAVING;
    text += isWorthIt ? repeat : packed[at];
    at += isWorthIt ? length : 1;
  }
  return text;
}

function longestRepeat(
  values: readonly number[],
  at: number,
  maxDistance: number,
): { distance: number; length: number } {
  let longest = { distance: 0, length: 0 };
  for (let distance = 1; distance <= Math.min(at, maxDistance); distance++) {
    let length = 0;
    while (at + length < values.length && values[at + length] === values[at + length - distance]) length++;
    if (length > longest.length) longest = { distance, length };
  }
  return longest;
}

export function fromSigned(value: number): number {
  return value < 0 ? -2 * value - 1 : 2 * value;
}

/** These lists are short and much alike, as zones are. Repeats from further back than a pair would hide that from gzip. */
export function packSigned(values: readonly number[]): string {
  return packNumbers(values.map(fromSigned), 2);
}

export function packAscending(values: Iterable<number>): string {
  const sorted = [...values].sort((a, b) => a - b);
  return packNumbers(sorted.map((value, i) => value - (sorted[i - 1] ?? 0)));
}

/** For `splitBlocks`. */
export function withShortGaps(blocks: string): string {
  return blocks.replace(/ {8,}/g, (spaces) => GAP_MARK + spaces.length + GAP_MARK);
}

/** Packs each block of code points, given as ascending offsets with their values, and parts them with spaces. */
export function packBlocks<T>(map: ReadonlyMap<number, T>, packBlock: (entries: [number, T][]) => number[]): string {
  const blocks: [number, T][][] = [];
  for (const [codePoint, value] of [...map].sort((a, b) => a[0] - b[0])) {
    blocks[codePoint >> BLOCK_BITS] ??= [];
    blocks[codePoint >> BLOCK_BITS].push([codePoint & BLOCK_MASK, value]);
  }
  return withShortGaps(blocks.map((entries) => packNumbers(packBlock(entries))).join(' '));
}

/** The inverse of `openCodePointMap`. */
export function packCodePointMap(map: ReadonlyMap<number, readonly number[]>): string {
  return packBlocks(map, (entries) => {
    const previous: number[] = [];
    return entries.flatMap(([offset, values], i) => {
      const differences = values.map((value, j) => fromSigned(value - (previous[j] ?? 0)));
      previous.splice(0, values.length, ...values);
      return [offset - (entries[i - 1]?.[0] ?? 0), values.length, ...differences];
    });
  });
}

/** The inverse of `openCodePointSet`. */
export function packRanges(codePoints: Iterable<number>): string {
  const members = new Set(codePoints);
  return packAscending(
    [...members].flatMap((member) => [
      ...(members.has(member - 1) ? [] : [member]),
      ...(members.has(member + 1) ? [] : [member + 1]),
    ]),
  );
}
