/** Stands on both sides of a count of spaces. Most blocks of code points are empty, and bytecode is not compressed. */
export const GAP_MARK = '~';

/** The packed blocks of a table, which spaces part. */
export function splitBlocks(packed: string): string[] {
  return packed
    .split(GAP_MARK)
    .reduce((text, piece, index) => text + (index % 2 ? ' '.repeat(+piece) : piece), '')
    .split(' ');
}
