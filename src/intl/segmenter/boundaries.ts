import { firstDictionaryCategory, rowLength } from '../../generated/segmentation.js';
import { countAtMost } from '../unicode/packed-numbers.js';
import { categoryAt, categoryOf, knownCategories } from './categories.js';
import { divideByDictionary } from './dictionary/divide.js';
import { Ending, START, STOP } from './layout.js';
import type { Plan } from './plan.js';

/** Boundaries in order. Each is twice its index, plus one if the segment before it is word-like. */
export type Boundaries = number[];

/** Adds the boundaries that follow the one at `start`, up to the first that lies past `until` or the text's end. */
export function findBoundaries(plan: Plan, text: string, start: number, until: number, found: Boundaries): void {
  const { machine } = plan;
  const categories = knownCategories();
  const { length } = text;
  const width = rowLength;
  const firstToDivide = plan.granularity === 'word' ? firstDictionaryCategory : width;
  const plain = Ending.plain;
  let count = found.length;
  // The character that stops one segment is mostly the first of the next, and is then not read again.
  let stopEnd = 0;
  let stopCategory = 0;
  while (start <= until && start < length) {
    let row = machine[stopCategory] * width;
    let i = stopCategory === 0 ? start : stopEnd;
    let end = i;
    let ending = machine[row];
    let needsDictionary = stopCategory >= firstToDivide;
    stopCategory = 0;
    // The longest match wins: a rule that looks ahead in vain falls back to the last state that could end a segment.
    while (i < length) {
      const index = i;
      let category = categories[text.charCodeAt(i++)];
      if (category === 0) {
        const codePoint = text.codePointAt(index) as number;
        if (codePoint > 0xffff) i++;
        category = categoryOf(codePoint);
      }
      row = machine[row + category] * width;
      if (row === 0) {
        if (index === end) stopCategory = category;
        stopEnd = i;
        break;
      }
      if (category >= firstToDivide) needsDictionary = true;
      if (machine[row] !== 0) {
        end = i;
        ending = machine[row];
      }
    }
    if (needsDictionary && end - start > 1) {
      const inner = divideByDictionary(text, start, end);
      for (let j = 0; j < inner.length; j++) found[count++] = inner[j] * 2 + ending - plain;
    }
    found[count++] = end * 2 + ending - plain;
    start = end;
  }
}

/**
 * Makes `known`, a run of consecutive boundaries, reach around `index`, and returns the place in it of the boundary
 * after `index`. Only the text since the last certain boundary is read, and nothing twice in a row of nearby calls.
 */
export function locate(plan: Plan, text: string, index: number, known: Boundaries): number {
  const last = known.length > 0 && index >= known[0] >> 1 ? known[known.length - 1] >> 1 : -1;
  if (index >= last) {
    let start = index;
    while (start > last && !isCertainBoundary(plan.machine, text, start)) start--;
    if (start > last) {
      known.length = 0;
      known[0] = start * 2;
    }
    findBoundaries(plan, text, start, index, known);
  }
  return countAtMost(known, index * 2 + 1);
}

/** Whether no segment can span `index`, whatever came before. */
function isCertainBoundary(machine: readonly number[], text: string, index: number): boolean {
  if (index === 0) return true;
  if ((text.codePointAt(index - 1) as number) > 0xffff) return false;
  const before = categoryAt(
    text,
    index > 1 && (text.codePointAt(index - 2) as number) > 0xffff ? index - 2 : index - 1,
  );
  const after = categoryAt(text, index);
  for (let row = START; row < machine.length; row += rowLength) {
    const state = machine[row + before];
    if (state !== STOP && machine[state * rowLength + after] !== STOP) return false;
  }
  return true;
}
