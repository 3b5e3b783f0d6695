export type Edit = readonly [offset: number, text: string];

export const lineBreakOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';

/** Edits at one offset keep their order. */
export function inserted(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const [offset, addition] of [...edits].sort((a, b) => a[0] - b[0])) {
    result += text.slice(done, offset) + addition;
    done = offset;
  }
  return result + text.slice(done);
}
