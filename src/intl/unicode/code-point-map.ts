import { splitBlocks } from './blocks.js';
import { toSigned, unpackNumbers } from './packed-numbers.js';

export const BLOCK_BITS = 8;
export const BLOCK_MASK = (1 << BLOCK_BITS) - 1;

export type CodePointMap = (codePoint: number) => readonly number[] | undefined;

/**
 * A sparse map from a code point to a few numbers, decoded a block at a time. Spaces part the blocks. An entry is the
 * step from the previous code point, a count, and each number's difference from its fellow in the previous entry.
 */
export function openCodePointMap(packed: string): CodePointMap {
  let sources: string[] | undefined;
  const blocks: (readonly number[] | undefined)[][] = [];
  return (codePoint) => {
    sources ??= splitBlocks(packed);
    const index = codePoint >> BLOCK_BITS;
    if (!sources[index]) return undefined;
    blocks[index] ??= decodeBlock(sources[index]);
    return blocks[index][codePoint & BLOCK_MASK];
  };
}

function decodeBlock(source: string): (number[] | undefined)[] {
  const numbers = unpackNumbers(source);
  const block: (number[] | undefined)[] = new Array(BLOCK_MASK + 1).fill(undefined);
  const previous: number[] = [];
  for (let i = 0, offset = 0; i < numbers.length; ) {
    offset += numbers[i++];
    const values: number[] = [];
    for (let j = 0, count = numbers[i++]; j < count; j++) {
      values[j] = previous[j] = (previous[j] || 0) + toSigned(numbers[i++]);
    }
    block[offset] = values;
  }
  return block;
}
