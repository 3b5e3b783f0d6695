import type { Values } from '../../translate/message/model.js';
import { type Edit, inserted, lineBreakOf } from './text-edits.js';
import type { Insertion, Members, Tree } from './tree.js';

/** Other readers take these words for booleans. */
const RESERVED = /^(y|n|yes|no|on|off|true|false|null)$/i;

/** A JSON string is a YAML scalar too. */
function scalar(text: string): string {
  if (/^\p{L}[\p{L}\p{M}\p{N} _.,!?'-]*(?<! )$/u.test(text) && !RESERVED.test(text)) return text;
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (unprintable) => `\\u${unprintable.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function linesOf(members: Members, indent: number, step: number): string[] {
  return [...members].flatMap(([name, value]) => {
    const head = `${' '.repeat(indent)}${scalar(name)}:`;
    return typeof value === 'string' ? `${head} ${scalar(value)}` : [head, ...linesOf(value, indent + step, step)];
  });
}

/** Adds lines after the last one of each group. The caller reads the result again, which refuses a group in braces. */
export function addToYaml(text: string, insertions: readonly Insertion[], tree: Tree): string {
  const lineBreak = lineBreakOf(text);
  const lines = Array.from(text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g), (match) => ({
    indent: match[1].search(/\S/),
    isComment: /^\s*#/.test(match[1]),
    isMarker: /^(---|\.\.\.)(\s|$)/.test(match[1]),
    end: match.index + match[1].length,
  }));
  const step = lines.find(({ indent, isComment }) => indent > 0 && !isComment)?.indent ?? 2;
  // Groups that end on the same line are closed from the inside out.
  const deepestFirst = [...insertions].sort((a, b) => b.path.length - a.path.length);
  const edits = deepestFirst.map(({ path, members }): Edit => {
    const group = path.reduce((holder, name) => holder[name] as Values, tree.root as Values);
    const [child] = Object.keys(group ?? {});
    if (child === undefined && !path.length) {
      const opening = /[^\r\n]$/.test(text) ? lineBreak : '';
      return [text.length, opening + linesOf(members, 0, step).join(lineBreak) + lineBreak];
    }
    let last = tree.locate([...path, child ?? []].flat().join('.')).line - 1;
    const indent = lines[last].indent + (child === undefined ? step : 0);
    for (let i = last + 1; i < lines.length && !lines[i].isMarker; i++) {
      const line = lines[i];
      if (line.indent > indent || (line.indent === indent && !line.isComment)) last = i;
      else if (line.indent >= 0 && !line.isComment) break;
    }
    return [lines[last].end, lineBreak + linesOf(members, indent, step).join(lineBreak)];
  });
  return inserted(text, edits);
}
