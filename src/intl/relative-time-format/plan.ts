import { family } from '../../generated/relative-time-format-packs.js';
import { Cache } from '../../locale-data/cache.js';
import { openPack } from '../../locale-data/pack.js';
import { invalidValue } from '../abstract/errors.js';
import { WIDTHS, type Width } from '../abstract/width.js';
import { affixesAround } from '../number-format/affixes.js';
import { fractionDigitOptions } from '../number-format/digit-options.js';
import { createPlainPlan } from '../number-format/plain-plan.js';
import type { NumberPlan } from '../number-format/plan.js';
import { formsOf } from '../plural-rules/forms.js';
import { FURTHEST_PHRASE, RELATIVE_UNITS, RelativeEntry, type RelativeUnit } from './layout.js';

export interface UnitPlan {
  readonly unit: RelativeUnit;
  readonly past: NumberPlan;
  readonly future: NumberPlan;
  /** Such as `yesterday`, by the value plus `FURTHEST_PHRASE`. Empty where the locale has none. */
  readonly phrases: readonly string[];
}

/** Gives the plan of a unit, by its name in the singular or the plural. */
export type RelativeTimePlan = (unit: string) => UnitPlan;

function createPlan(dataLocale: string, numberingSystem: string, style: Width): RelativeTimePlan {
  const units = new Map<string, UnitPlan>();
  return (name) => {
    let plan = units.get(name);
    if (plan === undefined) {
      const unit = RELATIVE_UNITS.find((singular) => name === singular || name === singular + 's');
      if (unit === undefined) throw invalidValue('unit', name, RELATIVE_UNITS);
      plan = createUnitPlan(dataLocale, numberingSystem, style, unit);
      units.set(name, plan);
    }
    return plan;
  };
}

function createUnitPlan(dataLocale: string, numberingSystem: string, style: Width, unit: RelativeUnit): UnitPlan {
  const pack = openPack(family, dataLocale);
  const first = RELATIVE_UNITS.indexOf(unit) * RelativeEntry.Count;
  const entry = (offset: number): string =>
    pack.entry(WIDTHS.indexOf(style), first + offset) || pack.entry(0, first + offset);
  const numberPlan = (offset: number): NumberPlan => {
    const phrase = formsOf(entry(offset), (form) => affixesAround(form, 'literal'));
    return createPlainPlan(dataLocale, numberingSystem, fractionDigitOptions(0, 3), 'auto', phrase);
  };
  const phrases: string[] = [];
  for (let value = -FURTHEST_PHRASE; value <= FURTHEST_PHRASE; value++)
    phrases.push(entry(RelativeEntry.Present + value));
  return { unit, past: numberPlan(RelativeEntry.Past), future: numberPlan(RelativeEntry.Future), phrases };
}

const plans = /* @__PURE__ */ new Cache<string, RelativeTimePlan>(64);

export function planFor(dataLocale: string, numberingSystem: string, style: Width): RelativeTimePlan {
  const key = dataLocale + ' ' + numberingSystem + ' ' + style;
  return plans.get(key) ?? plans.set(key, createPlan(dataLocale, numberingSystem, style));
}
