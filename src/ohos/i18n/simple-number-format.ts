import { defaultLocale } from '../../intl/abstract/default-locale.js';
import { digitsOf } from '../../intl/abstract/numbering-systems.js';
import { joinParts, type Part } from '../../intl/abstract/parts.js';
import { toCurrency } from '../../intl/number-format/currency-codes.js';
import { toIntlMathematicalValue } from '../../intl/number-format/decimal.js';
import { NumberFormat } from '../../intl/number-format/number-format.js';
import { readSettings } from '../../intl/number-format/options.js';
import type { NumberPlan } from '../../intl/number-format/plan.js';
import { layOut, render } from '../../intl/number-format/render.js';
import { planFor } from '../../intl/number-format/styles.js';
import { attempt } from '../../locale-data/attempt.js';
import { lookUp } from '../../locale-data/table.js';
import { notIncluded, requireType } from '../errors.js';
import { FORMATTER } from '../keys.js';
import { compactPrecision, fractionPrecision, type Precision } from '../numbers/digits.js';
import { chooseTag, standardTag, toPlatformLocale } from '../tags.js';
import { findUnit, unitPlan } from '../units/names.js';
import { type NumberSkeleton, parseNumberSkeleton } from './number-skeleton.js';
import { type LocaleObject, requireLocale } from './tags.js';

const CURRENCY_DISPLAYS = '|narrow:narrowSymbol|full-name:name|iso-code:code|';
const UNIT_DISPLAYS = '|narrow:narrow|full-name:long|iso-code:long|';

export class SimpleNumberFormat {
  /** @internal */
  private readonly [FORMATTER]: (value: number) => string;

  /** @internal */
  constructor(write: (value: number) => string) {
    this[FORMATTER] = write;
  }

  format(value: number): string {
    requireType('value', value, 'number');
    return this[FORMATTER](value);
  }
}

export function getSimpleNumberFormatBySkeleton(skeleton: string, locale?: LocaleObject): SimpleNumberFormat {
  requireType('skeleton', skeleton, 'string');
  const parsed = parseNumberSkeleton(skeleton);
  const chosen = toPlatformLocale(chooseTag(NumberFormat, [requireLocale(locale) ?? defaultLocale()]), {});
  const plan = planOf(parsed, standardTag(chosen, 'numberingSystem'));
  const zero =
    digitsOf(readSettings(standardTag(chosen, 'numberingSystem'), parsed.options).numberingSystem)?.[0] ?? '0';
  return new SimpleNumberFormat((value) => {
    const parts: Part[] = [];
    render(plan, layOut(plan, toIntlMathematicalValue(scaled(value, parsed.scale)), 0), parts);
    return joinParts(parts.map((part, index) => ({ ...part, value: textOf(parts, index, parsed, plan, zero) })));
  });
}

/** ICU multiplies decimal digits, so that 1.005 times 100 is not below 100.5. */
function scaled(value: number, scale = 1): number {
  return scale === 1 ? value : Number((value * scale).toPrecision(15));
}

function usualPrecision({ options: { notation, currency } }: NumberSkeleton): Precision {
  if (notation === 'compact') return compactPrecision();
  if (typeof currency !== 'string') return fractionPrecision(0, 6);
  const { digits } = toCurrency(currency.toUpperCase());
  return fractionPrecision(digits, digits);
}

function planOf(skeleton: NumberSkeleton, tag: string): NumberPlan {
  const { options, width = 'short', minimumIntegerDigits = 1, roundingMode = 'halfEven' } = skeleton;
  const digits = { ...(skeleton.precision ?? usualPrecision(skeleton)), minimumIntegerDigits, roundingMode };
  const given = { ...options, currencyDisplay: lookUp(CURRENCY_DISPLAYS, width) };
  const unit = skeleton.perUnit ? `${skeleton.unit}-per-${skeleton.perUnit}` : skeleton.unit;
  if (unit === undefined) return planFor({ ...readSettings(tag, given), digits });
  const isSign = (unit === 'percent' || unit === 'permille') && width === 'iso-code';
  const unitDisplay = (!isSign && lookUp(UNIT_DISPLAYS, width)) || 'short';
  const settingsFor = (name: string) => ({
    ...readSettings(tag, { ...given, style: 'unit', unit: name, unitDisplay }),
    digits,
  });
  // The sign for parts per thousand stands where that for percent does.
  if (unit === 'permille' && width !== 'full-name') return planFor(settingsFor('percent'));
  const named = findUnit(unit);
  const plan = named ? unitPlan(settingsFor('meter'), named) : attempt(() => planFor(settingsFor(unit)));
  if (!plan) throw notIncluded(`The unit ${unit} of i18n.SimpleNumberFormat`);
  return plan;
}

/** A part's text, with what a skeleton can ask for and the standard's options cannot. */
function textOf(
  parts: readonly Part[],
  index: number,
  skeleton: NumberSkeleton,
  plan: NumberPlan,
  zero: string,
): string {
  const { type, value } = parts[index];
  const { exponentSign, exponentDigits = 1 } = skeleton;
  if (type === 'exponentMinusSign') return exponentSign === 'never' ? '' : value;
  if (type === 'exponentInteger') {
    const isPositive = !parts.some((part) => part.type === 'exponentMinusSign');
    const hasPlus = isPositive && exponentSign === 'always';
    const padding = zero.repeat(Math.max(exponentDigits - Array.from(value).length, 0));
    return (hasPlus ? plan.symbols.plusSign : '') + padding + value;
  }
  if (type === 'integer' && skeleton.alwaysShowsPoint) {
    const next = parts[index + 1]?.type;
    return next === 'group' || next === 'decimal' ? value : value + plan.symbols.decimal;
  }
  if (skeleton.unit !== 'permille') return value;
  // The Arabic percent sign comes with a letter mark, which this sign does not have.
  return parts[index - 1]?.value === '٪' ? value.replace('\u061c', '') : value.replace('%', '‰').replace('٪', '؉');
}
