import { digitsFor } from './digits.js';
import * as Difference from './interval-formats.js';
import type { LocalTime } from './local-time.js';
import type { Plan } from './plan.js';
import { rangePattern } from './range-pattern.js';
import { compile, type Template } from './render.js';

const NO_DIFFERENCE = -1;

function greatestDifference({ pattern }: Plan, start: LocalTime, end: LocalTime): number {
  if (start.era !== end.era) return Difference.ERA_DIFFERS;
  if (start.year !== end.year || start.relatedYear !== end.relatedYear) return Difference.YEAR_DIFFERS;
  if (start.month !== end.month || start.isLeapMonth !== end.isLeapMonth) return Difference.MONTH_DIFFERS;
  if (start.day !== end.day) return Difference.DAY_DIFFERS;
  if (start.hour < 12 !== end.hour < 12) return Difference.HALF_DAY_DIFFERS;
  if (start.hour !== end.hour) return Difference.HOUR_DIFFERS;
  if (start.minute !== end.minute) return Difference.MINUTE_DIFFERS;
  if (start.second !== end.second) return Difference.SECOND_DIFFERS;
  const unit = Math.pow(10, 3 - (pattern.find((token) => token.letter === 'S')?.width ?? 0));
  const isSame = Math.floor(start.millisecond / unit) === Math.floor(end.millisecond / unit);
  return isSame ? NO_DIFFERENCE : Difference.FRACTION_DIFFERS;
}

function compileRange({ source, pattern: single, request }: Plan, difference: number): Template | null {
  const pattern = rangePattern(source, single, difference);
  if (!pattern) return null;
  const template = compile({
    data: source.data,
    digits: digitsFor(request.numberingSystem),
    pattern,
    numeralLetters: '',
  });
  return template.secondHalf < template.steps.length ? template : null;
}

/** The template for a range, or null if it reads as one date. */
export function rangeTemplate(plan: Plan, start: LocalTime, end: LocalTime): Template | null {
  const difference = greatestDifference(plan, start, end);
  if (difference === NO_DIFFERENCE) return null;
  let template = plan.ranges[difference];
  if (template === undefined) {
    template = compileRange(plan, difference);
    plan.ranges[difference] = template;
  }
  return template;
}
