import { MAX_FILE_DEPTH, MAX_FILE_VALUES } from '../../translate/message/limits.js';

const ESCAPED_SURROGATES = /\\u(?:d[89ab]..\\ud[c-f]..|(d[89a-f]))|\\\\/gi;

/** Those that open and close strings. */
function countQuotes(text: string): number {
  let count = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    count += (at - before) % 2;
  }
  return count;
}

/** An upper bound, since the engine cannot be stopped once it has begun to build them. */
function mayHaveTooManyValues(text: string): boolean {
  let count = 0;
  for (const sign of ',[{') {
    for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1))
      if (++count >= MAX_FILE_VALUES) return true;
  }
  return false;
}

/**
 * The engine's parser is several times as fast as one that knows places. Undefined for a text in which that one has
 * something to point at or to forgive: a comment, a key given twice, half of a surrogate pair, or a limit.
 */
export function parseStrict(text: string): object | undefined {
  if (mayHaveTooManyValues(text)) return undefined;
  for (const [, lone] of text.matchAll(ESCAPED_SURROGATES)) if (lone) return undefined;
  let root: unknown;
  try {
    root = JSON.parse(text);
  } catch {
    return undefined;
  }
  /** Also takes the prototype from each object. NaN past the limit of depth. */
  const countStrings = (value: unknown, depth: number): number => {
    if (typeof value !== 'object' || value === null) return Number(typeof value === 'string');
    if (depth > MAX_FILE_DEPTH) return NaN;
    const items = Object.values(value);
    let count = 0;
    if (!Array.isArray(value)) {
      Object.setPrototypeOf(value, null);
      count = items.length;
    }
    for (const item of items) count += countStrings(item, depth + 1);
    return count;
  };
  // Of a key that is given twice, the engine keeps only one.
  return typeof root === 'object' && root && 2 * countStrings(root, 1) === countQuotes(text) ? root : undefined;
}
