/** A translation is compared with its source case by case: each is followed for the same counts and keywords. */
import { partsOf } from '../../project/parts.js';
import type { Case, Choice, Message } from '../../translate/message/model.js';
import { isNoCase } from '../../translate/syntaxes/implied-cases.js';
import type { Analysis } from './analysis.js';
import type { Grammar } from './grammar.js';
import { asMarkup, markupIn, valueName } from './outline.js';

/** What a call gives for the values that choose. */
export type Given = ReadonlyMap<string, number | string>;

/** One case of a message, with a call that leads to it. */
export interface Situation {
  given: Given;
  choice: Choice;
  keyword: string;
  /** The entry that holds the case. */
  key: string;
  /** The first few counts that take it, if it is a plural's. */
  counts: readonly number[];
}

export interface Shown {
  values: Set<string>;
  markup: Set<string>;
}

/** A message with more cases than this is compared only in the first of them. */
const MOST_SITUATIONS = 200;
/** Each comparison goes through the whole message, so one of thousands of parts gets fewer. */
const MOST_STEPS = 200_000;

function typicalCount(counts: readonly number[]): number {
  if (counts.includes(1) && !counts.includes(2)) return 1;
  return counts[counts.length - 1];
}

export function situationsOf(message: Message, entryKey: string, grammar: Grammar): Situation[] {
  const situations: Situation[] = [];
  const most = Math.min(MOST_SITUATIONS, MOST_STEPS / [...partsOf(message)].length);
  const visit = (parts: Message, outer: Given, outerKey: string): void => {
    for (const part of parts) {
      if (typeof part === 'string') continue;
      if (part.kind === 'tag') visit(part.children, outer, outerKey);
      else if (part.kind === 'form') visit(part.message, outer, part.key);
      else if ('cases' in part && !outer.has(valueName(part))) {
        for (const [keyword, inner] of part.cases) {
          if (situations.length >= most) return;
          const counts = part.kind === 'select' ? [] : grammar.firstCounts(part, keyword);
          if (!inner || isNoCase(inner) || (part.kind !== 'select' && !counts.length)) continue;
          const given = new Map(outer).set(valueName(part), counts.length ? typicalCount(counts) : keyword);
          const key = typeof inner[0] === 'object' && inner[0].kind === 'form' ? inner[0].key : outerKey;
          situations.push({ given, choice: part, keyword, key, counts });
          visit(inner, given, key);
        }
      }
    }
  };
  visit(message, new Map(), entryKey);
  return situations;
}

/** What a message shows for a call. Where the call leaves a choice open, all its cases count. */
export function shownBy(message: Message, given: Given, grammar: Grammar, analysis: Analysis): Shown {
  const values = new Set<string>();
  const casesOf = (choice: Choice): readonly (Case | undefined)[] => {
    const value = given.get(valueName(choice));
    if (value === undefined || (typeof value === 'string') !== (choice.kind === 'select')) return choice.cases;
    if (typeof value === 'number') return [grammar.caseFor(choice, value)];
    return [choice.cases.find(([own]) => own === value) ?? choice.cases.find(([own]) => own === 'other')];
  };
  const textOf = (parts: Message): string => {
    let text = '';
    for (const part of parts) {
      if (typeof part === 'string') text += part;
      else if (part.kind === 'tag') text += asMarkup(part, textOf(part.children));
      else if (part.kind === 'form') text += textOf(part.message);
      else if ('cases' in part) for (const taken of casesOf(part)) text += textOf(taken?.[1] ?? []) + ' ';
      else if (part.kind === 'value' || part.kind === 'count') values.add(valueName(part));
      else if (part.kind === 'opaque') {
        for (const { name } of part.variables) values.add(name);
        text += part.tags.map((name) => `<${name}/>`).join('');
      } else if (part.kind === 'reference') {
        const referred = analysis.usesThrough(part);
        for (const [name, { uses }] of referred.values) if (uses.has('shown')) values.add(name);
        text += textOf(part.key) + [...referred.markup].join('');
      }
    }
    return text;
  };
  return { markup: new Set(markupIn(textOf(message))), values };
}

export function alwaysShows(message: Message, name: string): boolean {
  return message.some((part) => {
    if (typeof part === 'string') return false;
    if ('cases' in part) return part.cases.every(([, inner]) => !inner || alwaysShows(inner, name));
    if (part.kind === 'form') return alwaysShows(part.message, name);
    return (part.kind === 'value' || part.kind === 'count') && valueName(part) === name;
  });
}
