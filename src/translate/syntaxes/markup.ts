import { enforceLimit } from '../message/error.js';
import { MAX_NESTING } from '../message/limits.js';
import type { Part } from '../message/model.js';

/** `<b>`, `</b>` or `<br/>`, before it is known whether it has a partner. */
export interface Mark {
  kind: 'mark';
  name: string;
  source: string;
}

export type Token = Part | Mark;

/** The simple tag at `offset`. Markup with attributes is text. */
export function markAt(text: string, offset: number): Mark | undefined {
  const match = /^<\/?([a-z\d][\w.\xb7-\ufffd-]*)\s*\/?>/i.exec(text.slice(offset, offset + 100));
  return match ? { kind: 'mark', name: match[1], source: match[0] } : undefined;
}

/** Adds text in which nothing but tags has a meaning. */
export function pushText(tokens: Token[], text: string): void {
  let start = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const mark = markAt(text, at);
    if (!mark) continue;
    tokens.push(text.slice(start, at), mark);
    start = at + mark.source.length;
  }
  tokens.push(text.slice(start));
}

const emptyTag = (name: string, open: string): Part => ({ kind: 'tag', name, open, close: '', children: [] });

/** Turns marks that pair up, or close themselves, into tags, and the others into text. */
export function pairTags(tokens: readonly Token[]): Part[] {
  const parts: Part[] = [];
  const open: { name: string; index: number; depth: number }[] = [];
  /** From `start` on, these marks have no partner. One such as `<br>` needs none. */
  const closeVoid = (marks: typeof open, start: number): typeof open => {
    for (const { name, index } of marks.slice(start))
      if (/^(w?br|hr|img)$/i.test(name)) parts[index] = emptyTag(name, parts[index] as string);
    return marks;
  };
  for (const token of tokens) {
    if (typeof token === 'string' || token.kind !== 'mark') {
      if (token) parts.push(token);
      continue;
    }
    const { name, source } = token;
    if (source[1] !== '/') {
      if (source.endsWith('/>')) parts.push(emptyTag(name, source));
      else open.push({ name, index: parts.push(source) - 1, depth: 1 });
      continue;
    }
    let at = open.length - 1;
    // Unclosed marks such as <br> pile up, so the search for a partner is cut short.
    while (at >= 0 && open[at].name !== name) at = open.length - at > 1000 ? -1 : at - 1;
    if (at < 0) {
      parts.push(source);
      continue;
    }
    const { index } = open[at];
    const depth = closeVoid(open.splice(at), 1).reduce((deepest, mark) => Math.max(deepest, mark.depth), 0);
    enforceLimit(depth, MAX_NESTING, 'nested tags');
    if (at) open[at - 1].depth = Math.max(open[at - 1].depth, depth + 1);
    const children = parts.splice(index + 1);
    parts[index] = { kind: 'tag', name, open: parts[index] as string, close: source, children };
  }
  closeVoid(open, 0);
  return parts;
}
