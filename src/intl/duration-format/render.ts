import type { Part } from '../abstract/parts.js';
import { renderList } from '../list-format/render.js';
import { type Numeric, parseDecimal } from '../number-format/decimal.js';
import { layOut, render } from '../number-format/render.js';
import { type Duration, totalNanoseconds } from './duration.js';
import { isNumeric } from './options.js';
import type { DurationPlan } from './plan.js';
import { DURATION_UNITS, HOURS, MINUTES, NANOSECONDS, SECONDS } from './units.js';

export interface DurationPart extends Part {
  unit?: string;
}

/** PartitionDurationFormatPattern. Returns the text, and also adds its parts if `parts` is given. */
export function renderDuration(plan: DurationPlan, duration: Duration, parts: DurationPart[] | undefined): string {
  const items: string[] = [];
  const partsOfItems: DurationPart[][] = [];
  let isInClock = false;
  for (let index = 0; index <= plan.last; index++) {
    const isBetween = isInClock && index === MINUTES && isShown(plan, duration, SECONDS);
    if (!isBetween && !isShown(plan, duration, index)) continue;
    const numberPlan = plan.number(index);
    const numberParts: Part[] | undefined = parts && [];
    // Only the first number shows the sign.
    const value = amountOf(plan, duration, index, duration.negative && items.length === 0);
    const text = render(numberPlan, layOut(numberPlan, value, 0), numberParts);
    if (isInClock) items[items.length - 1] += plan.timeSeparator + text;
    else items.push(text);
    if (numberParts) {
      const unit = DURATION_UNITS[index].slice(0, -1);
      if (isInClock) partsOfItems[items.length - 1].push({ type: 'literal', value: plan.timeSeparator });
      else partsOfItems.push([]);
      for (const { type, value } of numberParts) partsOfItems[items.length - 1].push({ type, value, unit });
    }
    isInClock = index >= HOURS && isNumeric(plan.units[index].style);
  }

  const listParts: Part[] | undefined = parts && [];
  const text = renderList(plan.list, items, listParts);
  if (parts && listParts) {
    for (const part of listParts) parts.push(...(part.type === 'element' ? (partsOfItems.shift() ?? []) : [part]));
  }
  return text;
}

function hasFraction(plan: DurationPlan, { sizes }: Duration, index: number): boolean {
  if (index !== plan.last) return false;
  for (let finer = index + 1; finer <= NANOSECONDS; finer++) if (sizes[finer] !== 0) return true;
  return false;
}

function isShown(plan: DurationPlan, duration: Duration, index: number): boolean {
  return duration.sizes[index] !== 0 || plan.units[index].display === 'always' || hasFraction(plan, duration, index);
}

function amountOf(plan: DurationPlan, duration: Duration, index: number, negative: boolean): Numeric {
  if (!hasFraction(plan, duration, index)) return negative ? -duration.sizes[index] : duration.sizes[index];
  return parseDecimal(
    (negative ? '-' : '') + totalNanoseconds(duration.sizes, index) + 'e' + 3 * (index - NANOSECONDS),
  );
}
