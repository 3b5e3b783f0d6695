import { Cache } from '../../locale-data/cache.js';
import { numberSymbols } from '../abstract/numbering-systems.js';
import { type ListPlan, listPlanFor } from '../list-format/plan.js';
import { fractionDigitOptions } from '../number-format/digit-options.js';
import { createPlainPlan } from '../number-format/plain-plan.js';
import type { NumberPlan } from '../number-format/plan.js';
import { unitName } from '../number-format/units.js';
import { type DurationSettings, isNumeric, type UnitSetting } from './options.js';
import { DURATION_UNITS, NANOSECONDS, SECONDS } from './units.js';

export class DurationPlan {
  readonly units: readonly UnitSetting[];
  /** The last unit that is shown. Any finer ones are its fraction. */
  readonly last: number;
  readonly list: ListPlan;
  readonly timeSeparator: string;
  private readonly numbers = new Map<number, NumberPlan>();

  constructor(private readonly settings: DurationSettings) {
    const { dataLocale, style, units } = settings;
    const firstFraction = units.findIndex((unit, index) => index > SECONDS && unit.style === 'numeric');
    this.units = units;
    this.last = firstFraction < 0 ? NANOSECONDS : firstFraction - 1;
    this.list = listPlanFor(dataLocale, 'unit', style === 'digital' ? 'short' : style);
    this.timeSeparator = numberSymbols(dataLocale, settings.numberingSystem).timeSeparator;
  }

  /** How the unit at `index` is written. */
  number(index: number): NumberPlan {
    let plan = this.numbers.get(index);
    if (plan === undefined) {
      const { dataLocale, numberingSystem, fractionalDigits } = this.settings;
      const { style } = this.units[index];
      const places = index === this.last && index < NANOSECONDS ? fractionalDigits : 0;
      // Whole numbers need no rounding, and the usual mode is the fastest.
      const mode = index === this.last ? 'trunc' : 'halfExpand';
      const digits = fractionDigitOptions(places ?? 0, places ?? 9, mode, style === '2-digit' ? 2 : 1);
      const name = isNumeric(style) ? undefined : unitName(dataLocale, DURATION_UNITS[index].slice(0, -1), style);
      plan = createPlainPlan(dataLocale, numberingSystem, digits, name ? 'auto' : false, name);
      this.numbers.set(index, plan);
    }
    return plan;
  }
}

const plans = /* @__PURE__ */ new Cache<string, DurationPlan>(64);

export function durationPlanFor(settings: DurationSettings): DurationPlan {
  const key = settings.units.reduce(
    (text, { style, display }) => text + style + display,
    `${settings.dataLocale} ${settings.numberingSystem} ${settings.style}${settings.fractionalDigits}`,
  );
  return plans.get(key) ?? plans.set(key, new DurationPlan(settings));
}
