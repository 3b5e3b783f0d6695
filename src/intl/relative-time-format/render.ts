import { invalidValue } from '../abstract/errors.js';
import type { Part } from '../abstract/parts.js';
import { layOut, render } from '../number-format/render.js';
import { FURTHEST_PHRASE } from './layout.js';
import type { UnitPlan } from './plan.js';

/** PartitionRelativeTimePattern. Returns the text, and also adds its parts if `parts` is given. */
export function renderRelativeTime(
  plan: UnitPlan,
  usesPhrases: boolean,
  value: number,
  parts: Part[] | undefined,
): string {
  if (value - value !== 0) throw invalidValue('value', value, 'a finite number');
  const isNear = usesPhrases && value >= -FURTHEST_PHRASE && value <= FURTHEST_PHRASE && value % 1 === 0;
  const phrase = isNear ? plan.phrases[value + FURTHEST_PHRASE] : '';
  if (phrase !== '') {
    parts?.push({ type: 'literal', value: phrase });
    return phrase;
  }
  const isPast = value < 0 || (value === 0 && 1 / value < 0);
  const numberPlan = isPast ? plan.past : plan.future;
  return render(numberPlan, layOut(numberPlan, isPast ? -value : value, 0), parts);
}
