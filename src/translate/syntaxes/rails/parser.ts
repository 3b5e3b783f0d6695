import { Fault } from '../../message/error.js';
import type { Message } from '../../message/model.js';
import type { TextContext } from '../../message/syntax.js';
import { pairTags, pushText, type Token } from '../markup.js';
import { conversionOf } from '../printf/parser.js';
import { stemsOf } from './groups.js';

/** The second kind of braces is i18n-js's alone, and the directive is Ruby's. */
const PLACEHOLDER = /%%|%\{([^\s{}]+)\}|\{\{(\w+)\}\}|%<(\w+)>([-+#0]{0,5})([1-9]\d*)?(?:\.(\d*))?([bdiouxXeEfgGcs])/g;

export function parseRails(text: string, { key }: TextContext): Message {
  // Polyglot has the same placeholders, so its files are easily taken for these.
  if (text.includes('||||')) throw new Fault("Polyglot's plural forms are not read", text.indexOf('||||'));
  // To Ruby this is a symbol, which stands for the message of that key.
  if (/^:\w+(\.\w+)+$/.test(text))
    return [{ kind: 'reference', key: [text.slice(1)], prefixes: [], values: [], offset: 0 }];
  // Ruby reads `%%` only in a call that has values.
  const percent = /%[{<]/.test(text) || stemsOf(key) ? '%' : '%%';
  const tokens: Token[] = [];
  let done = 0;
  PLACEHOLDER.lastIndex = 0;
  for (let match = PLACEHOLDER.exec(text); match; match = PLACEHOLDER.exec(text)) {
    const { 0: source, index: offset } = match;
    const name = match[1] || match[2] || match[3];
    const formats = match[3] ? conversionOf(match.slice(4), offset) : undefined;
    pushText(tokens, text.slice(done, offset));
    tokens.push(name ? { kind: 'value', name, source, offset, formats } : percent);
    done = offset + source.length;
  }
  pushText(tokens, text.slice(done));
  return pairTags(tokens);
}
