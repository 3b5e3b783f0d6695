export type Insertion = readonly [offset: number, text: string];

export const lineBreakOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';

/** Insertions at one offset keep their order. */
export function inserted(text: string, insertions: readonly Insertion[]): string {
  let result = '';
  let done = 0;
  for (const [offset, addition] of [...insertions].sort((a, b) => a[0] - b[0])) {
    result += text.slice(done, offset) + addition;
    done = offset;
  }
  return result + text.slice(done);
}
