import { categoryBlocks } from '../../generated/segmentation.js';
import { splitBlocks } from '../unicode/blocks.js';
import { unpackNumbers } from '../unicode/packed-numbers.js';
import { CATEGORY_BLOCK_BITS } from './layout.js';

const BLOCK_SIZE = 1 << CATEGORY_BLOCK_BITS;

let sources: string[] | undefined;
let basicPlane: Uint8Array | undefined;
const blocks = new Map<string, Uint8Array>();

/** Categories by code unit, for loops that cannot afford a call. Where it has 0, ask `categoryOf`. */
export function knownCategories(): Uint8Array {
  basicPlane ??= new Uint8Array(0x10000);
  return basicPlane;
}

/** Code points of one category behave alike in every rule of every granularity. */
export function categoryOf(codePoint: number): number {
  sources ??= splitBlocks(categoryBlocks);
  const index = codePoint >> CATEGORY_BLOCK_BITS;
  const block = blocks.get(sources[index]) ?? decodeBlock(sources[index]);
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  if (codePoint <= 0xffff && !isSurrogate) knownCategories().set(block, index * BLOCK_SIZE);
  return block[codePoint % BLOCK_SIZE];
}

export function categoryAt(text: string, index: number): number {
  return knownCategories()[text.charCodeAt(index)] || categoryOf(text.codePointAt(index) as number);
}

/** What the runs leave of a block has category 1. */
function decodeBlock(source: string): Uint8Array {
  const block = new Uint8Array(BLOCK_SIZE);
  const runs = unpackNumbers(source);
  let offset = 0;
  for (let i = 0; i < runs.length; i += 2) for (let n = runs[i + 1]; n > 0; n--) block[offset++] = runs[i];
  while (offset < BLOCK_SIZE) block[offset++] = 1;
  blocks.set(source, block);
  return block;
}
