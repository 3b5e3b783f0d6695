import type { LocalesArgument } from '../abstract/locale-list.js';
import { joinParts, type Part } from '../abstract/parts.js';
import { filterLocales, type LocaleMatcherOptions } from '../abstract/resolve-locale.js';
import {
  type Callable,
  callable,
  createSlots,
  defineService,
  unwrapSlots,
  withoutUndefined,
} from '../abstract/service.js';
import { type NumericInput, toIntlMathematicalValue, toRangeEnds } from './decimal.js';
import {
  available,
  type NumberFormatOptions,
  type NumberFormatSettings,
  type ResolvedNumberFormatOptions,
  readSettings,
} from './options.js';
import type { NumberPlan } from './plan.js';
import { partitionRange, type RangePart } from './range.js';
import { layOut, render } from './render.js';
import { planFor } from './styles.js';

export type NumberFormatPart = Part<
  | 'literal'
  | 'integer'
  | 'group'
  | 'decimal'
  | 'fraction'
  | 'minusSign'
  | 'plusSign'
  | 'percentSign'
  | 'currency'
  | 'unit'
  | 'compact'
  | 'exponentSeparator'
  | 'exponentMinusSign'
  | 'exponentInteger'
  | 'nan'
  | 'infinity'
>;

export interface NumberRangeFormatPart extends Part<NumberFormatPart['type'] | 'approximatelySign'> {
  source: RangePart['source'];
}

interface NumberFormatSlots {
  readonly settings: NumberFormatSettings;
  plan: NumberPlan | undefined;
  boundFormat: ((value: NumericInput) => string) | undefined;
}

const slots = /* @__PURE__ */ createSlots<NumberFormatSlots>('NumberFormat');

function planOf(state: NumberFormatSlots): NumberPlan {
  if (state.plan === undefined) state.plan = planFor(state.settings);
  return state.plan;
}

function bindFormat(plan: NumberPlan): (value: NumericInput) => string {
  return (value) =>
    render(plan, layOut(plan, typeof value === 'number' ? value : toIntlMathematicalValue(value), 0), undefined);
}

function rangeParts(state: NumberFormatSlots, start: unknown, end: unknown): RangePart[] {
  const ends = toRangeEnds(start, end);
  return partitionRange(planOf(state), ends[0], ends[1]);
}

class NumberFormatClass {
  constructor(locales?: LocalesArgument, options?: NumberFormatOptions) {
    slots.set(this, { settings: readSettings(locales, options), plan: undefined, boundFormat: undefined });
  }

  static supportedLocalesOf(locales: LocalesArgument, options: LocaleMatcherOptions | undefined = undefined): string[] {
    return filterLocales(available, locales, options);
  }

  get format(): (value: NumericInput) => string {
    const state = unwrapSlots(slots, NumberFormatClass, this, 'format');
    if (state.boundFormat === undefined) state.boundFormat = bindFormat(planOf(state));
    return state.boundFormat;
  }

  formatToParts(value?: NumericInput): NumberFormatPart[] {
    const plan = planOf(slots.get(this, 'formatToParts'));
    const parts: NumberFormatPart[] = [];
    render(plan, layOut(plan, toIntlMathematicalValue(value), 0), parts);
    return parts;
  }

  formatRange(start: NumericInput, end: NumericInput): string {
    return joinParts(rangeParts(slots.get(this, 'formatRange'), start, end));
  }

  formatRangeToParts(start: NumericInput, end: NumericInput): NumberRangeFormatPart[] {
    return rangeParts(slots.get(this, 'formatRangeToParts'), start, end) as NumberRangeFormatPart[];
  }

  resolvedOptions(): ResolvedNumberFormatOptions {
    const { settings } = unwrapSlots(slots, NumberFormatClass, this, 'resolvedOptions');
    const { digits } = settings;
    return withoutUndefined({
      locale: settings.locale,
      numberingSystem: settings.numberingSystem,
      style: settings.style,
      currency: settings.currency,
      currencyDisplay: settings.currencyDisplay,
      currencySign: settings.currencySign,
      unit: settings.unit,
      unitDisplay: settings.unitDisplay,
      minimumIntegerDigits: digits.minimumIntegerDigits,
      minimumFractionDigits: digits.minimumFractionDigits,
      maximumFractionDigits: digits.maximumFractionDigits,
      minimumSignificantDigits: digits.minimumSignificantDigits,
      maximumSignificantDigits: digits.maximumSignificantDigits,
      useGrouping: settings.useGrouping,
      notation: settings.notation,
      compactDisplay: settings.compactDisplay,
      signDisplay: settings.signDisplay,
      roundingIncrement: digits.roundingIncrement,
      roundingMode: digits.roundingMode,
      roundingPriority: digits.roundingPriority,
      trailingZeroDisplay: digits.trailingZeroDisplay,
    });
  }
}

export interface NumberFormat extends NumberFormatClass {}
export const NumberFormat: Callable<typeof NumberFormatClass, NumberFormat> = /* @__PURE__ */ defineService(
  /* @__PURE__ */ callable(NumberFormatClass, true),
  'NumberFormat',
);
