import { partsOf } from '../../project/parts.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import type { Side } from './differences.js';
import type { MessageFinding } from './finding.js';
import type { Outline } from './outline.js';

/** Where the first brace stands that has no partner and is shown as text, or -1. One in quotes is meant. */
function strayBraceIn({ text }: Entry, { message, quotes }: Outline): number {
  if (![...partsOf(message)].some((part) => typeof part === 'string' && /[{}]/.test(part))) return -1;
  const ends = new Map(quotes.map(({ start, end }) => [start, end]));
  const open: number[] = [];
  // Escapes: vue-i18n's `{'}'}`, and a backslash.
  const marks = /\{'[^']{1,20}'\}|\\[{}]|[{}']/g;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    marks.lastIndex = ends.get(match.index) ?? marks.lastIndex;
    if (match[0] === '{') open.push(match.index);
    else if (match[0] === '}' && open.pop() === undefined) return match.index;
  }
  return open[0] ?? -1;
}

/** Most syntaxes show a brace that is left over. In the source, only one beside a plural or select is surely a slip. */
export function* checkBraces(ours: Side, theirs: Side | undefined): Generator<MessageFinding> {
  const strayIn = ({ analysis }: Side, entry: Entry): number => strayBraceIn(entry, analysis.outline(entry));
  for (const entry of ours.unit.entries) {
    const offset = strayIn(ours, entry);
    if (offset < 0) continue;
    const isTranslation = theirs && theirs.unit !== ours.unit;
    const isMeant = isTranslation
      ? theirs.unit.entries.some((original) => strayIn(theirs, original) >= 0)
      : !ours.analysis.outline(entry).choices.length;
    const message = `This '${entry.text[offset]}' has no partner, and is shown as text`;
    if (!isMeant) yield { code: 'placeholder', key: entry.key, offset, message };
  }
}
