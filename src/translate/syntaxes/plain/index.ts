import type { Message } from '../../message/model.js';
import type { Syntax } from '../../message/syntax.js';
import { pairTags, pushText, type Token } from '../markup.js';

function parsePlain(text: string): Message {
  const placeholder = /\{([\w$\xc0-\u1fff\u3040-\ud7ff][\w$.\xc0-\u1fff\u3040-\ud7ff-]*)\}/g;
  const tokens: Token[] = [];
  let done = 0;
  for (let match = placeholder.exec(text); match; match = placeholder.exec(text)) {
    pushText(tokens, text.slice(done, match.index));
    tokens.push({ kind: 'value', name: match[1], offset: match.index });
    done = placeholder.lastIndex;
  }
  pushText(tokens, text.slice(done));
  return pairTags(tokens);
}

/** Simple substitution of `{name}` and `{0}`. An apostrophe, and any other brace, is text. */
export const plain: Syntax = { name: 'plain', parse: parsePlain };
