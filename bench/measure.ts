// This runs inside every engine, so it has only `Date.now` for a clock.
const ROUND_MS = 120;
const ROUNDS = 5;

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

/** Microseconds for one call: the median of several rounds, after a warm-up that finds their size. */
export function measure(action: (call: number) => unknown): number {
  let count = 1;
  while (timeCalls(action, count) < ROUND_MS / 2) count *= 2;
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push(timeCalls(action, count * 2));
  if (sink < 0) throw new Error('Only here so that no result is unused');
  return (times.sort((a, b) => a - b)[ROUNDS >> 1] * 1000) / (count * 2);
}
