import { enforceLimit, Fault } from '../../message/error.js';
import { MAX_EXPRESSION_LENGTH } from '../../message/limits.js';
import type { Format, Message } from '../../message/model.js';
import { pairTags, pushText, type Token } from '../markup.js';

/** One language's format strings. */
export interface Dialect {
  /** Captures the position, the name, the flags, the width, the precision and the letter. */
  directive: RegExp;
  /** The formats of a letter that C lacks. */
  formatsOf?(letter: string): Format[] | undefined;
  /** What the language takes for a directive, beyond those that are read. */
  unread?: RegExp;
}

/** A space is not taken for a flag, so that `100% done` stays text. */
const FLAGS_TO_PRECISION = "([-+#0']{0,5})([1-9]\\d*|\\*)?(?:\\.(\\d*|\\*))?";

/** `name` captures the name of a value, and `letters` are the conversions. */
export function directiveOf(name: string, letters: string): RegExp {
  return new RegExp(`%%|%(?:([1-9]\\d{0,3})\\$|${name})?${FLAGS_TO_PRECISION}(?:hh|ll|[hlLqzjt])?(${letters})`, 'g');
}

export const C: Dialect = { directive: /* @__PURE__ */ directiveOf('\\((\\w+)\\)', '[diufFeEgGxXocs@]') };

export function parsePrintf(text: string, dialect: Dialect = C): Message {
  const { directive, unread } = dialect;
  const tokens: Token[] = [];
  let next = 0;
  let done = 0;
  const pushUpTo = (end: number): void => {
    const between = text.slice(done, end);
    const found = unread?.exec(between);
    if (found) throw new Fault(`The directive ${found[0]} is not read`, done + found.index);
    pushText(tokens, between);
  };
  directive.lastIndex = 0;
  for (let match = directive.exec(text); match; match = directive.exec(text)) {
    const [source, position, named, flags, width, precision, letter] = match;
    const offset = match.index;
    pushUpTo(offset);
    done = offset + source.length;
    if (!letter) {
      tokens.push('%');
      continue;
    }
    const name = named || String(position ? Number(position) - 1 : next++);
    const alias = !named && /[diu]/.test(letter) ? 'count' : undefined;
    const formats = dialect.formatsOf?.(letter) || conversionOf([flags, width, precision, letter], offset);
    tokens.push({ kind: 'value', name, alias, source, offset, formats });
  }
  pushUpTo(text.length);
  return pairTags(tokens);
}

/** Undefined for one that shows a value as it is. */
export function conversionOf(
  [flags, width, precision, written]: readonly string[],
  offset: number,
): Format[] | undefined {
  if (width === '*' || precision === '*') throw new Fault("A width or precision of '*' is not supported", offset);
  enforceLimit(Number(width), MAX_EXPRESSION_LENGTH, 'characters of width', offset);
  // The macros of inttypes.h, such as `<PRIu64>`, have their letter in this place.
  const letter = written[written.length > 1 ? 4 : 0];
  const isText = /[s@}]/.test(letter);
  if (!isText) enforceLimit(Number(precision), 20, 'digits of precision', offset);
  if (isText && !width && precision === undefined) return undefined;
  const options = {
    conversion: letter.replace(/[iu]/, 'd').replace('@', 's'),
    flags: flags || undefined,
    width: width ? Number(width) : undefined,
    precision: precision === undefined ? undefined : Number(precision),
  };
  return [{ type: 'printf', options }];
}
