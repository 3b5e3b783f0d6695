/** ICU's messages with other rules for apostrophes. */
import type { Choice } from '../../message/model.js';
import type { Syntax } from '../../message/syntax.js';
import { Parser } from './parser.js';

/** A doubled apostrophe, or what Lingui takes for a quote. */
export const CLOSED_QUOTE = /''|'[{}#](?:[^']|'')*'(?!')/y;

class ClosedQuoteParser extends Parser {
  protected override quote(plural: Choice | undefined): string {
    CLOSED_QUOTE.lastIndex = this.at;
    return CLOSED_QUOTE.test(this.text) ? super.quote(plural) : '';
  }
}

/** An apostrophe never quotes a tag, nor anything if no other closes it: `l'<0>équipe</0>`, `d'{name}`. */
export const icuWithClosedQuotes: Syntax = {
  name: 'icu',
  parse: (text, context) => new ClosedQuoteParser(text, context).message(0),
};

/** Every apostrophe begins a quote, unless it is doubled. */
export class EagerQuoteParser extends Parser {
  protected override quote(): string {
    const start = this.at;
    if (this.take("''")) return "'";
    const quoted = /'((?:[^']|'')*)'?/y;
    quoted.lastIndex = start;
    const [all, inner] = quoted.exec(this.text) as RegExpExecArray;
    if (!inner) return '';
    this.at += all.length;
    this.context.onQuote?.(start, this.at);
    return inner.replace(/''/g, "'");
  }
}
