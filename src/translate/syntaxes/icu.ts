import { enforceLimit, Fault } from '../error.js';
import { MAX_EXPRESSION_LENGTH, MAX_NESTING } from '../limits.js';
import type { Choice, FormatOptions, Message, Placeholder } from '../model.js';
import { type Element, Parser, type Result } from './icu-parser.js';
import { dateSkeleton, namedStyle, numberSkeleton } from './icu-styles.js';
import { markAt, pairTags, type Token } from './markup.js';

/** Told of each run of text that apostrophes quote. */
export type QuoteListener = (start: number, end: number) => void;

// Babel lowers `super.method()` to `Reflect.get` with a receiver, which Duktape refuses.
const inherited = Parser.prototype;

/** The library refuses all markup but simple, balanced tags. This parser only marks tags, and markup.ts pairs them. */
class MessageParser extends Parser {
  onQuote?: QuoteListener;

  override parseMessage(depth: number, parent: string, inTag: boolean): Result<Element[]> {
    enforceLimit(depth, MAX_NESTING, 'nested plurals and selects', this.offset());
    return inherited.parseMessage.call(this, depth, parent, inTag);
  }

  override parseSimpleArgStyleIfPossible(): Result<string> {
    const style = inherited.parseSimpleArgStyleIfPossible.call(this);
    if (style.val) enforceLimit(style.val.length, MAX_EXPRESSION_LENGTH, 'characters in a style', this.offset());
    return style;
  }

  /** Reads a tag, a quote, or text up to the next character that may mean something. The library goes letter by letter. */
  override parseLiteral(_depth: number, parent: string): Result<Token> {
    const { message } = this;
    const start = this.offset();
    const mark = message[start] === '<' && markAt(message, start);
    if (mark && mark.name[0] > '9') {
      this.bumpTo(start + mark.source.length);
      return { val: mark };
    }
    const quoted = message[start] === "'" && !isInAttributes(message, start) && this.tryParseQuote(parent);
    if (quoted) {
      this.onQuote?.(start, this.offset());
      return { val: quoted };
    }
    SPECIAL.lastIndex = start + 1;
    this.bumpTo(SPECIAL.test(message) ? SPECIAL.lastIndex - 1 : message.length);
    return { val: message.slice(start, this.offset()) };
  }
}

const SPECIAL = /[{}#'<]/g;

/** In `<a href='{url}'>` the apostrophes belong to the attribute. A doubled one still stands for one. */
function isInAttributes(message: string, at: number): boolean {
  const before = message.slice(Math.max(0, at - 300), at);
  return message[at + 1] !== "'" && /^<[a-z][\w-]*\s[^=>]*=[^>]*$/i.test(before.slice(before.lastIndexOf('<')));
}

/** By the library's `ErrorKind`. */
function explain(kind: number): string {
  if (kind === 1) return "Expected a closing '}'";
  if (kind < 4) return 'Expected a placeholder such as {name}';
  if (kind < 6) return 'Expected number, date, time, plural, selectordinal or select';
  if (kind < 12) return 'Invalid number or date style';
  if (kind === 13 || kind === 14) return 'Expected a whole number as the offset';
  if (kind < 20) return 'Expected a case such as other {…}';
  return kind < 22 ? 'This case is given twice' : "The case 'other' is missing";
}

export function parseIcu(text: string, onQuote?: QuoteListener): Message {
  const parser = new MessageParser(text);
  parser.onQuote = onQuote;
  const { val, err } = parser.parseMessage(0, '', false);
  if (!err) return convert(val);
  const { offset } = err.location;
  const hint = text.startsWith('{{', offset) ? "; {{name}} needs the syntax 'i18next'" : '';
  throw new Fault(explain(err.kind) + hint, offset);
}

function convert(elements: readonly (Element | Token)[], plural?: Choice): Message {
  return pairTags(
    elements.map((element) =>
      typeof element === 'string' || 'kind' in element ? element : convertElement(element, plural),
    ),
  );
}

function convertElement(element: Element, plural?: Choice): Token {
  const { offset } = element.location;
  if (element.type === 5 || element.type === 6) {
    const kind = element.pluralType || 'select';
    const choice: Choice = { kind, name: element.value, offset, subtract: element.offset || 0, cases: [] };
    for (const [keyword, { value }] of element.options) choice.cases.push([keyword, convert(value, choice)]);
    return choice;
  }
  const pound = element.type === 7 ? plural : undefined;
  const name = pound ? pound.name : element.value;
  const placeholder: Placeholder = { kind: 'value', name, source: `{${name}}`, offset };
  if (element.type === 1) return placeholder;
  placeholder.format = pound || element.type === 2 ? 'NumberFormat' : 'DateTimeFormat';
  if (pound) placeholder.subtract = pound.subtract;
  else if ('style' in element) placeholder.options = optionsOf(element);
  return placeholder;
}

function optionsOf({ type, style }: Element & { type: 2 | 3 | 4 }): FormatOptions | undefined {
  if (style && typeof style === 'object')
    return 'pattern' in style ? dateSkeleton(style.pattern) : numberSkeleton(style.parsedOptions);
  return namedStyle(type === 2 ? 'number' : type === 3 ? 'date' : 'time', style);
}
