export type Times = Record<string, number>;

const PASSES = 4;

/**
 * Runs the contenders by turns, and keeps each one's least time for each workload. A shared machine has slow spells of
 * many seconds, which would otherwise fall on one contender alone.
 */
export async function leastTimes(contenders: readonly (() => Promise<Times>)[]): Promise<Times[]> {
  const least = contenders.map((): Times => ({}));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [index, run] of contenders.entries()) {
      for (const [name, time] of Object.entries(await run())) {
        least[index][name] = Math.min(least[index][name] ?? time, time);
      }
    }
  }
  return least;
}
