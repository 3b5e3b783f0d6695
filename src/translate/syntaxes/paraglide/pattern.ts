import { enforceLimit, Fault } from '../../message/error.js';
import { MAX_NESTING } from '../../message/limits.js';
import type { Message, Placeholder } from '../../message/model.js';
import { pairTags, pushText, type Token } from '../markup.js';

/** What a name in braces shows. */
export type Resolve = (name: string, offset: number) => Placeholder;

const asInput: Resolve = (name, offset) => ({ kind: 'value', name, offset });

/** A brace between bars closes nothing. */
const BRACES = /\{((?:[^|}]|\|(?:[^|\\]|\\[\s\S]){0,1000}\|){0,1000})\}/y;
const MARKUP = /^([#/])\s*([^\s=/@]+)(?:\s[\s\S]*?)?(\/\s*)?$/;

/** Markup such as `{#b}…{/b}` is a tag that leaves nothing behind without a function. Its options are passed over. */
export function parsePattern(text: string, resolve = asInput): Message {
  const special = /\\([\\{}])|\{/g;
  const open: { name: string; outer: Token[] }[] = [];
  let tokens: Token[] = [];
  let plain = '';
  let done = 0;
  const closeTo = (depth: number): void => {
    for (const { name, outer } of open.splice(depth).reverse()) {
      outer.push({ kind: 'tag', name, open: '', close: '', children: pairTags(tokens) });
      tokens = outer;
    }
  };
  for (let match = special.exec(text); match; match = special.exec(text)) {
    const offset = match.index;
    BRACES.lastIndex = offset;
    const inner = match[1] ? undefined : BRACES.exec(text)?.[1];
    plain += text.slice(done, offset);
    done = special.lastIndex;
    if (inner === undefined) {
      plain += match[1] || '{';
      continue;
    }
    pushText(tokens, plain);
    plain = '';
    done = special.lastIndex = BRACES.lastIndex;
    if (!/^[#/]/.test(inner)) {
      tokens.push(resolve(inner, offset));
      continue;
    }
    const [, sign, name, standsAlone] = MARKUP.exec(inner) || [];
    if (!name) throw new Fault('Expected markup such as {#b}, {/b} or {#icon/}', offset);
    if (sign === '#') {
      enforceLimit(open.push({ name, outer: tokens }), MAX_NESTING, 'nested tags', offset);
      tokens = [];
    }
    const depth = open.map((tag) => tag.name).lastIndexOf(name);
    if (depth >= 0 && (sign === '/' || standsAlone)) closeTo(depth);
  }
  pushText(tokens, plain + text.slice(done));
  closeTo(0);
  return pairTags(tokens);
}
