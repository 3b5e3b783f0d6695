import { countAtMost, unpackAscending } from './packed-numbers.js';

/** A set stored as the code points at which membership changes, decoded on first use. */
export function openCodePointSet(packed: string): (codePoint: number) => boolean {
  let changes: number[] | undefined;
  return (codePoint) => {
    changes ??= unpackAscending(packed);
    return countAtMost(changes, codePoint) % 2 === 1;
  };
}
