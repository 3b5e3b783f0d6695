import { splitBlocks } from '../unicode/blocks.js';
import { BLOCK_BITS, BLOCK_MASK } from '../unicode/code-point-map.js';
import { toSigned, unpackAscending, unpackNumbers } from '../unicode/packed-numbers.js';
import { COMMON_MINOR, Field, HALF_BREAK, INSTRUCTIONS, RUN, SKIP } from './layout.js';
import { createNode, type Mapping, type MappingNode, nodeInContext } from './matching.js';

type Block = (Mapping | undefined)[];

/** The mappings of the root order or of one tailoring, decoded a block at a time. */
export class Table {
  /** The starts of the ranges of primaries that script reordering moves, and how far each goes. */
  readonly rangeStarts: number[] = [];
  readonly rangeShifts: number[] = [];
  /** The code points that are not the last, and not the first, of some contraction or prefix. */
  readonly heads: ReadonlySet<number>;
  readonly tails: ReadonlySet<number>;
  private readonly fields: readonly string[];
  private readonly steps: readonly string[];
  private readonly minors: readonly number[];
  private readonly blocks: Block[] = [];
  private readonly primaryUnit: number;

  constructor(packed: string, primaryUnit: number) {
    const halves = packed.split(HALF_BREAK);
    const fields = splitBlocks(halves[0]);
    const reordering = unpackNumbers(fields[Field.reordering] || '');
    for (let i = 0; i < reordering.length; i += 2) {
      this.rangeStarts.push(reordering[i]);
      this.rangeShifts.push(toSigned(reordering[i + 1]));
    }
    this.heads = new Set(unpackAscending(fields[Field.heads] || ''));
    this.tails = new Set(unpackAscending(fields[Field.tails] || ''));
    this.minors = unpackNumbers(fields[Field.minors] || '');
    this.fields = fields;
    this.steps = splitBlocks(halves[1] || '');
    this.primaryUnit = primaryUnit;
  }

  get(codePoint: number): Mapping | undefined {
    const index = codePoint >> BLOCK_BITS;
    const source = this.fields[Field.firstBlock + index];
    if (!source) return undefined;
    this.blocks[index] ??= this.decode(unpackNumbers(source), unpackNumbers(this.steps[index] || ''));
    return this.blocks[index][codePoint & BLOCK_MASK];
  }

  private decode(numbers: readonly number[], steps: readonly number[]): Block {
    const { minors, primaryUnit } = this;
    const block: Block = new Array(BLOCK_MASK + 1).fill(undefined);
    let offset = 0;
    let primary = 0;
    let minor = COMMON_MINOR;
    for (let i = 0, step = 0; i < numbers.length; ) {
      const instruction = numbers[i] % INSTRUCTIONS;
      const operand = (numbers[i++] - instruction) / INSTRUCTIONS;
      if (instruction === SKIP) {
        offset += operand;
      } else if (instruction === RUN) {
        primary = (primary + (toSigned(steps[step++]) - 1) * primaryUnit) | 0;
        for (let count = operand; count > 0; count--) {
          primary += primaryUnit;
          block[offset++] = minor === COMMON_MINOR ? primary : createNode([primary, minor]);
        }
      } else {
        let node = (block[offset] as MappingNode | undefined) || createNode();
        block[offset] = node;
        if (operand & 1) {
          const suffixStart = i + 2 + numbers[i];
          const suffixEnd = suffixStart + numbers[i + 1];
          node = nodeInContext(node, numbers.slice(i + 2, suffixStart), numbers.slice(suffixStart, suffixEnd));
          i = suffixEnd;
        } else {
          offset++;
        }
        const elements: number[] = [];
        for (let count = operand >> 1; count > 0; count--) {
          const hasPrimary = numbers[i] & 1;
          minor = minors[numbers[i++] >> 1];
          if (hasPrimary) primary = (primary + toSigned(steps[step++]) * primaryUnit) | 0;
          elements.push(hasPrimary ? primary : 0, minor);
        }
        node.elements = elements;
      }
    }
    return block;
  }
}
