import { addPart, type Part } from '../abstract/parts.js';
import type { ListPlan } from './plan.js';

/** Returns the text, and also adds its parts if `parts` is given. */
export function renderList(plan: ListPlan, items: readonly string[], parts: Part[] | undefined): string {
  const last = items.length - 1;
  if (last < 0) return '';
  let text = items[0];
  if (parts) parts.push({ type: 'element', value: text });
  for (let i = 1; i <= last; i++) {
    const joint = last === 1 ? plan.pair : i === last ? plan.end : i === 1 ? plan.start : plan.middle;
    const item = items[i];
    const before = joint.contextual ? joint.contextual(item) : joint.before;
    text += before + item;
    if (joint.after !== '') text += joint.after;
    if (parts) {
      addPart(parts, 'literal', before);
      parts.push({ type: 'element', value: item });
      addPart(parts, 'literal', joint.after);
    }
  }
  return text;
}
