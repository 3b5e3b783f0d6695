import { enforceLimit, Fault } from '../../message/error.js';
import { MAX_EXPRESSION_LENGTH, MAX_NESTING } from '../../message/limits.js';
import type { Case, Choice, Message, Part } from '../../message/model.js';
import type { TextContext } from '../../message/syntax.js';
import { markAt, pairTags, type Token } from '../markup.js';
import { formatted } from './styles.js';

const SPECIAL = /[{}#'<]/g;
/** Unicode's Pattern_White_Space. */
const NOT_SPACE = /[^\t-\r \x85\u200e\u200f\u2028\u2029]/g;
/** A name ends at Unicode's White_Space and Pattern_Syntax. */
const NOT_NAME =
  /[\t-\r -/:-@[-^`{-~\x85\xa0-\xa7\xa9\xab\xac\xae\xb0\xb1\xb6\xbb\xbf\xd7\xf7\u1680\u2000-\u200a\u2010-\u2029\u202f-\u203e\u2041-\u2053\u2055-\u205f\u2190-\u245f\u2500-\u2775\u2794-\u2bff\u2e00-\u2e7f\u3000-\u3003\u3008-\u3020\u3030\ufd3e\ufd3f\ufe45\ufe46]/g;
const NOT_DIGIT = /\D/g;
const QUOTE_OR_END = /['}]/g;

export const UNCLOSED = "Expected a closing '}'";
export const NO_CASE = 'Expected a case such as other {…}';

/** A library that reads ICU's messages in a way of its own extends this. */
export class Parser {
  protected at = 0;

  constructor(
    protected readonly text: string,
    protected readonly context: TextContext,
  ) {}

  /** Up to the brace that closes a case, or at depth 0 to the end. `#` is the count only directly in a plural. */
  message(depth: number, plural?: Choice): Message {
    enforceLimit(depth, MAX_NESTING, 'nested plurals and selects', this.at);
    const { text } = this;
    const tokens: Token[] = [];
    while (this.at < text.length) {
      const offset = this.at;
      const character = text[offset];
      if (character === '}' && depth) break;
      const mark = character === '<' && markAt(text, offset);
      if (character === '{') tokens.push(...this.placeholder(depth));
      else if (mark) {
        tokens.push(mark);
        this.at += mark.source.length;
      } else if (character === '#' && plural) {
        tokens.push({ kind: 'count', name: plural.name, subtract: plural.subtract, offset });
        this.at++;
      } else tokens.push((character === "'" && this.quote(plural)) || text[this.at++] + this.until(SPECIAL));
    }
    return pairTags(tokens);
  }

  protected placeholder(depth: number): Part[] {
    const offset = this.at++;
    this.skipSpace();
    const name = this.name();
    if (name && this.take('}')) return [{ kind: 'value', name, offset }];
    const hasType = name && this.take(',');
    if (hasType) this.skipSpace();
    if (this.at >= this.text.length) throw new Fault(UNCLOSED, offset);
    if (!hasType) {
      const hint = this.text[offset + 1] === '{' ? "; {{name}} needs the syntax 'i18next'" : '';
      throw new Fault('Expected a placeholder such as {name}' + hint, offset);
    }
    const typeOffset = this.at;
    const type = this.name();
    const kind = type === 'select' ? type : type === 'plural' ? 'cardinal' : type === 'selectordinal' && 'ordinal';
    const hasMore = this.take(',');
    if (hasMore) this.skipSpace();
    let parts: Part[];
    if (kind) {
      if (!hasMore) throw new Fault(NO_CASE, typeOffset + type.length);
      parts = [this.choice({ kind, name, offset, cases: [] }, depth)];
    } else {
      const styleOffset = this.at;
      const style = hasMore ? this.style() : undefined;
      // A misspelt `plural` is no format of the app's own.
      if (!type || (!/^(number|date|time)$/.test(type) && style?.includes('{')))
        throw new Fault('Expected number, date, time, plural, selectordinal or select', typeOffset);
      if (this.text[this.at] !== '}') throw new Fault(UNCLOSED, offset);
      parts = formatted({ kind: 'value', name, offset }, type, style, styleOffset);
    }
    if (!this.take('}')) throw new Fault(UNCLOSED, offset);
    return parts;
  }

  protected style(): string {
    const start = this.at;
    for (this.until(QUOTE_OR_END); this.take("'"); this.until(QUOTE_OR_END)) {
      const end = this.text.indexOf("'", this.at);
      if (end < 0) throw new Fault('Invalid number or date style', this.at);
      this.at = end + 1;
    }
    const style = this.text.slice(start, this.at).trim();
    if (!style) throw new Fault('Invalid number or date style', this.at);
    enforceLimit(style.length, MAX_EXPRESSION_LENGTH, 'characters in a style', this.at);
    return style;
  }

  protected choice(choice: Choice, depth: number): Choice {
    const plural = choice.kind === 'select' ? undefined : choice;
    const cases = choice.cases as Case[];
    const keywords = new Set<string>();
    if (plural && this.take('offset:')) {
      this.skipSpace();
      choice.subtract = Number(this.integer('Expected a whole number as the offset'));
    }
    for (;;) {
      this.skipSpace();
      const offset = this.at;
      const keyword = plural && this.take('=') ? '=' + this.integer(NO_CASE) : this.until(NOT_NAME);
      if (!keyword) break;
      if (keywords.has(keyword)) throw new Fault('This case is given twice', offset);
      keywords.add(keyword);
      this.skipSpace();
      const opening = this.at;
      if (!this.take('{')) throw new Fault(NO_CASE, opening);
      cases.push([keyword, this.message(depth + 1, plural)]);
      if (!this.take('}')) throw new Fault(UNCLOSED, opening);
    }
    if (!keywords.has('other')) throw new Fault(cases.length ? "The case 'other' is missing" : NO_CASE, this.at);
    return choice;
  }

  protected integer(complaint: string): string {
    const start = this.at;
    if (!this.take('+')) this.take('-');
    const hasDigits = this.until(NOT_DIGIT);
    const integer = this.text.slice(start, this.at);
    if (!hasDigits || !Number.isSafeInteger(Number(integer))) throw new Fault(complaint, start);
    return integer;
  }

  /** An apostrophe quotes only before a character that means something, and a doubled one stands for one. */
  protected quote(plural: Choice | undefined): string {
    const { text } = this;
    const start = this.at;
    const next = text[start + 1];
    if (this.take("''")) return "'";
    if (!(/[{}<>]/.test(next) || (next === '#' && plural)) || isInAttributes(text, start)) return '';
    let end = text.indexOf("'", start + 1);
    while (end >= 0 && text[end + 1] === "'") end = text.indexOf("'", end + 2);
    this.at = end < 0 ? text.length : end + 1;
    this.context.onQuote?.(start, this.at);
    return text.slice(start + 1, end < 0 ? undefined : end).replace(/''/g, "'");
  }

  /** With the space after it. */
  protected name(): string {
    const name = this.until(NOT_NAME);
    this.skipSpace();
    return name;
  }

  protected skipSpace(): void {
    if (this.text[this.at] === ' ') this.at++;
    const code = this.text.charCodeAt(this.at);
    // Nearly always printable ASCII follows, which spares the search.
    if (code < 0x21 || code > 0x7e) this.until(NOT_SPACE);
  }

  protected take(expected: string): boolean {
    const isThere = this.text.startsWith(expected, this.at);
    if (isThere) this.at += expected.length;
    return isThere;
  }

  /** The text before the next character that `stop` matches. */
  protected until(stop: RegExp): string {
    const { text, at } = this;
    stop.lastIndex = at;
    this.at = stop.test(text) ? stop.lastIndex - 1 : text.length;
    return text.slice(at, this.at);
  }
}

/** In `<a href='{url}'>` the apostrophes belong to the attribute. */
function isInAttributes(message: string, at: number): boolean {
  const before = message.slice(Math.max(0, at - 300), at);
  return /^<[a-z][\w-]*\s[^=>]*=[^>]*$/i.test(before.slice(before.lastIndexOf('<')));
}

export function parseIcu(text: string, context: TextContext): Message {
  return /['<{]/.test(text) ? new Parser(text, context).message(0) : [text];
}
