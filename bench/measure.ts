// This runs inside every engine, so it has only `Date.now` for a clock.
const ROUND_MS = 60;
const ROUNDS = 4;

let calls = 0;
let sink = 0;

function timeCalls(action: (call: number) => unknown, count: number): number {
  const started = Date.now();
  for (let i = 0; i < count; i++) {
    const result = action(calls++);
    // Reading a character makes an engine finish a string that it has only promised to join.
    sink += typeof result === 'string' ? result.charCodeAt(0) | 0 : result ? 1 : 0;
  }
  return Date.now() - started;
}

/** It stops at a round that is too short to count. */
function leastOfRounds(action: (call: number) => unknown, count: number): number {
  let least = Number.POSITIVE_INFINITY;
  for (let round = 0; round < ROUNDS && least >= ROUND_MS; round++) least = Math.min(least, timeCalls(action, count));
  return least;
}

/** Microseconds for one call in the fastest of several rounds. Finding their size is the warm-up. */
export function measure(action: (call: number) => unknown): number {
  let count = 1;
  let least = leastOfRounds(action, count);
  while (least < ROUND_MS) {
    count *= least < ROUND_MS / 8 ? 4 : 2;
    least = leastOfRounds(action, count);
  }
  if (sink < 0) throw new Error('Only here so that no result is unused');
  return (least * 1000) / count;
}
