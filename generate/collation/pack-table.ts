import { COMMON_MINOR, HALF_BREAK, INSTRUCTIONS, LIST, RUN, SKIP } from '../../src/intl/collator/layout.js';
import { combiningClass } from '../unicode/normalization.js';
import { fromSigned, packAscending, packBlocks, packNumbers } from '../unicode/pack-numbers.js';
import { type ContextMapping, pairsOf } from './mappings.js';

export type TableEntries = ReadonlyMap<number, ContextMapping[]>;

/** The start of a range of primaries, and how far reordering moves it. */
export type Reordering = [start: number, shift: number][];

interface PackedBlock {
  instructions: number[];
  steps: number[];
}

/** The inverse of the runtime's `Table`. */
export function packTable(entries: TableEntries, primaryUnit: number, reordering: Reordering = []): string {
  const heads = new Set<number>();
  const tails = new Set<number>();
  const uses = new Map<number, number>();
  for (const [codePoint, mappings] of entries) {
    for (const { prefix, suffix, elements } of mappings) {
      const key = [...prefix, codePoint, ...suffix];
      for (const head of key.slice(0, -1)) heads.add(head);
      for (const tail of key.slice(1)) tails.add(tail);
      for (const [, minor] of pairsOf(elements)) uses.set(minor, (uses.get(minor) ?? 0) + 1);
    }
  }
  const minors = [...uses].sort((a, b) => b[1] - a[1]).map(([minor]) => minor);
  const minorIndex = new Map(minors.map((minor, index) => [minor, index]));
  // The runtime already takes marks and supplementary characters to be both heads and tails.
  const needsListing = (codePoint: number): boolean => codePoint <= 0xffff && combiningClass(codePoint) === 0;
  const fields = [
    packNumbers(reordering.flatMap(([start, shift]) => [start, fromSigned(shift)])),
    packAscending([...heads].filter(needsListing)),
    packAscending([...tails].filter(needsListing)),
    packNumbers(minors),
    packBlocks(entries, (block) => packBlock(block, primaryUnit, minorIndex).instructions),
  ];
  const steps = packBlocks(entries, (block) => packBlock(block, primaryUnit, minorIndex).steps);
  return fields.join(' ').trimEnd() + (steps && HALF_BREAK + steps);
}

function packBlock(block: [number, ContextMapping[]][], unit: number, minorIndex: Map<number, number>): PackedBlock {
  const instructions: number[] = [];
  const steps: number[] = [];
  let next = 0;
  let lastPrimary = 0;
  let lastMinor = COMMON_MINOR;
  let inRun = false;
  const emit = (instruction: number, operand: number): void => {
    instructions.push(operand * INSTRUCTIONS + instruction);
    inRun = instruction === RUN;
  };
  const stepTo = (primary: number): void => {
    steps.push(fromSigned((primary - lastPrimary) / unit));
    lastPrimary = primary;
  };

  for (const [offset, mappings] of block) {
    if (offset > next) emit(SKIP, offset - next);
    next = offset + 1;
    const only = mappings[0].elements;
    if (mappings.length === 1 && only.length === 2 && only[0] !== 0 && only[1] === lastMinor) {
      if (inRun && only[0] === lastPrimary + unit) {
        instructions[instructions.length - 1] += INSTRUCTIONS;
        lastPrimary = only[0];
      } else {
        emit(RUN, 1);
        stepTo(only[0]);
      }
      continue;
    }
    for (const { prefix, suffix, elements } of mappings) {
      const inContext = prefix.length + suffix.length > 0;
      emit(LIST, elements.length + Number(inContext));
      if (inContext) instructions.push(prefix.length, suffix.length, ...prefix, ...suffix);
      for (const [primary, minor] of pairsOf(elements)) {
        instructions.push((minorIndex.get(minor) as number) * 2 + Number(primary !== 0));
        if (primary !== 0) stepTo(primary);
        lastMinor = minor;
      }
    }
  }
  return { instructions, steps };
}
