import { Fault } from '../../message/error.js';
import { type Choice, type Message, type Part, PLURAL_CATEGORIES } from '../../message/model.js';
import { CLOSED_QUOTE } from '../icu/dialects.js';
import { NO_CASE, Parser, UNCLOSED } from '../icu/parser.js';
import { noCase } from '../implied-cases.js';
import { dateFormat } from './dates.js';

const DATE = /\{\s*([^\s{},]+)\s*,\s*(date|time)\s*(?:,([^{}]*))?\}/y;
const OFFSET = /offset\s*:\s*(\d+)/y;
const EXACT = /=\d+/y;
const NOT_SPACE = /\S/g;

const withoutEscapes = (text: string): string =>
  text.replace(/\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2}))/g, (_, long, short) =>
    String.fromCharCode(parseInt(long || short, 16)),
  );

export class LinguiParser extends Parser {
  private openPlurals = 0;

  override message(depth: number, plural?: Choice): Message {
    this.openPlurals += plural ? 1 : 0;
    const message = super.message(depth, plural);
    this.openPlurals -= plural ? 1 : 0;
    return decoded(message);
  }

  /** A brace that no name follows is text. */
  protected override placeholder(depth: number): Part[] {
    const offset = this.at;
    const date = this.match(DATE);
    if (date) {
      const format = dateFormat(date[2] as 'date' | 'time', date[3]?.trim() || undefined);
      return [{ kind: 'value', name: date[1], offset, formats: [format] }];
    }
    this.at++;
    this.skipSpace();
    const hasName = this.name();
    this.at = hasName ? offset : offset + 1;
    return hasName ? super.placeholder(depth) : ['{'];
  }

  /** Of a case that is given twice, the later counts. A select shows nothing for a value that has none. */
  protected override choice(choice: Choice, depth: number): Choice {
    const plural = choice.kind === 'select' ? undefined : choice;
    const cases = new Map<string, Message>();
    const subtract = plural && this.match(OFFSET);
    if (subtract) choice.subtract = Number(subtract[1]);
    for (;;) {
      this.skipSpace();
      const offset = this.at;
      const exact = plural && this.match(EXACT);
      const keyword = exact ? exact[0] : this.name();
      if (!keyword) break;
      if (plural && !exact && PLURAL_CATEGORIES.indexOf(keyword) < 0)
        throw new Fault(`Expected =0, ${PLURAL_CATEGORIES.join(', ')}: keywords are not translated`, offset);
      this.skipSpace();
      const opening = this.at;
      if (!this.take('{')) throw new Fault(NO_CASE, opening);
      cases.set(keyword, this.message(depth + 1, plural));
      if (!this.take('}')) throw new Fault(UNCLOSED, opening);
    }
    if (!cases.size) throw new Fault(NO_CASE, this.at);
    if (!cases.has('other')) cases.set('other', plural ? noCase(plural) : []);
    choice.cases = Array.from(cases);
    return choice;
  }

  protected override quote(): string {
    const start = this.at;
    const quoted = this.match(CLOSED_QUOTE)?.[0];
    if (!quoted || quoted === "''") return quoted ? "'" : '';
    if (quoted[1] === '#' && !this.openPlurals) return quoted;
    this.context.onQuote?.(start, this.at);
    return quoted.slice(1, -1).replace(/''/g, "'");
  }

  /** No-break spaces too. */
  protected override skipSpace(): void {
    this.until(NOT_SPACE);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}

/** Lingui reads `\u00e9` and `\xe9` that stand in a message as text. */
function decoded(message: Message): Message {
  return message.map((part) => {
    if (typeof part === 'string') return withoutEscapes(part);
    if (part.kind === 'tag') part.children = decoded(part.children);
    return part;
  });
}
