import { enforceLimit, Fault } from '../../message/error.js';
import { MAX_MESSAGE_LENGTH } from '../../message/limits.js';
import type { Placeholder } from '../../message/model.js';
import type { Syntax } from '../../message/syntax.js';
import { pairTags, pushText, type Token } from '../markup.js';
import { extensionCalls } from './calls.js';

type ContentOf = (name: string) => string | undefined;

/** Of several dollar signs one is dropped, unless the last one opens a name: `$$$PRICE$` is a sign and a value. */
function scan(text: string, contentOf?: ContentOf): (string | Placeholder)[] {
  const dollars = /(\$+)(?:([\w@]+)\$)?/g;
  const parts: (string | Placeholder)[] = [];
  let done = 0;
  for (let match = dollars.exec(text); match; match = dollars.exec(text)) {
    const { 1: signs, 2: name, index } = match;
    const after = index + signs.length;
    const offset = after - 1;
    const content = name ? contentOf?.(name.toLowerCase()) : undefined;
    parts.push(text.slice(done, index));
    done = after;
    if (content !== undefined) {
      const inner = scan(content);
      const isAlone = inner.filter((part) => typeof part !== 'string').length === 1;
      const named = { alias: isAlone ? name.toLowerCase() : undefined, source: `$${name}$`, offset };
      parts.push(signs.slice(signs.length > 2 ? 2 : 1));
      for (const part of inner) parts.push(typeof part === 'string' ? part : Object.assign(part, named));
      done = dollars.lastIndex;
    } else if (signs.length > 1) parts.push(signs.slice(1));
    else if (/[1-9]/.test(text.charAt(after)))
      parts.push({ kind: 'value', name: String(Number(text[after]) - 1), source: '$' + text[done++], offset });
    else if (name && contentOf) throw new Fault(`$${name}$ is not among the placeholders of this message`, offset);
    else parts.push('$');
    dollars.lastIndex = done;
  }
  parts.push(text.slice(done));
  return parts;
}

/** The messages of one file of a browser extension. `contentOf` gives a placeholder's content by its name in lower case. */
export function extensionSyntax(contentOf: (key: string, name: string) => string | undefined): Syntax {
  return {
    name: 'extension',
    feature: extensionCalls,
    parse(text, { key }) {
      const tokens: Token[] = [];
      let size = 0;
      const limited: ContentOf = (name) => {
        const content = contentOf(key, name);
        size += content?.length || 0;
        enforceLimit(size, MAX_MESSAGE_LENGTH, 'characters in a message');
        return content;
      };
      for (const part of scan(text, limited)) {
        if (typeof part === 'string') pushText(tokens, part);
        else tokens.push(part);
      }
      return pairTags(tokens);
    },
  };
}
