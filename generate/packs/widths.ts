/** A section for each of `WIDTHS`, in which an entry is empty if it is the same as at the first width. */
export function byWidth<Source>(sources: readonly Source[], entriesOf: (source: Source) => string[]): string[][] {
  const [first, ...others] = sources.map(entriesOf);
  return [first, ...others.map((entries) => unlessSame(entries, first))];
}

export function unlessSame(entries: readonly string[], fallbacks: readonly string[]): string[] {
  return entries.map((entry, index) => (entry === fallbacks[index] ? '' : entry));
}
