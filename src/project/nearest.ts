/** How many letters must be changed, added, dropped or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, isSwap ? rows[i - 2][j - 2] + 1 : Infinity));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The word that was most likely meant, and the first of several that are as near. */
export function nearest(written: string, words: readonly string[]): string {
  const lower = written.slice(0, 100).toLowerCase();
  // `outDir` is nearer to `out` than the count of its letters says.
  const costOf = (word: string): number =>
    distance(lower, word) / (lower.startsWith(word) || word.startsWith(lower) ? 4 : 1);
  const costs = words.map((word) => costOf(word.toLowerCase()));
  return words[costs.indexOf(Math.min(...costs))];
}
