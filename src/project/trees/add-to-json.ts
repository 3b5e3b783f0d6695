import { findNodeAtLocation, type Node, parseTree } from '#jsonc-parser';
import { type Edit, inserted, lineBreakOf } from './text-edits.js';
import type { Insertion, Members } from './tree.js';

/** Spaces and comments up to the end of a line, and between tokens. */
const REST_OF_LINE = /(?:[ \t]|\/\*[\s\S]*?\*\/|\/\/.*)*/y;
const TO_COMMA = /(?:\s|\/\*(?:(?!\*\/)[\s\S])*\*\/|\/\/.*(?!.))*,/y;

function after(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** `margin` starts each member: a line break and the indentation, or within one line a space or nothing. */
function written(members: Members, margin: string, step: string, colon: string): string {
  const texts = Array.from(members, ([name, value]) => {
    const text =
      typeof value === 'string' ? JSON.stringify(value) : `{${written(value, margin + step, step, colon)}${margin}}`;
    return margin + JSON.stringify(name) + colon + text;
  });
  return texts.join(',');
}

/** Only inserts, so that every character of the file stays. */
export function addToJson(text: string, insertions: readonly Insertion[]): string {
  const root = parseTree(text, [], { allowTrailingComma: true }) as Node;
  const lineBreak = lineBreakOf(text);
  const lineStart = (offset: number): number =>
    Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;
  const indentAt = (offset: number): string => /^[ \t]*/.exec(text.slice(lineStart(offset), offset))?.[0] ?? '';
  const first = root.children?.[0];
  const step = first && lineStart(first.offset) > root.offset ? indentAt(first.offset) : '  ';
  const [name, value] = first?.children ?? [];
  const between = first ? text.slice(name.offset + name.length, value.offset) : '';
  const colon = /^ ?: ?$/.test(between) ? between : ': ';

  const edits = insertions.flatMap(({ path, members }): Edit[] => {
    const group = findNodeAtLocation(root, [...path]) as Node;
    const last = group.children?.at(-1);
    if (!last) {
      const margin = lineBreak + indentAt(group.offset);
      const at = after(REST_OF_LINE, text, group.offset + 1) as number;
      return [[at, written(members, margin + step, step, colon) + (text[at] === '}' ? margin : '')]];
    }
    const end = last.offset + last.length;
    const afterComma = after(TO_COMMA, text, end);
    const isInline = lineStart(last.offset) <= group.offset;
    const added = isInline
      ? written(members, colon.endsWith(' ') ? ' ' : '', '', colon)
      : written(members, lineBreak + indentAt(last.offset), step, colon);
    const at = isInline ? (afterComma ?? end) : (after(REST_OF_LINE, text, afterComma ?? end) as number);
    return afterComma
      ? [[at, added + ',']]
      : [
          [end, ','],
          [at, added],
        ];
  });
  return inserted(text, edits);
}
