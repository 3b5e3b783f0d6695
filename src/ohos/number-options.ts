import { currenciesByNumber } from '../generated/currency-numbers.js';
import { invalidValue } from '../intl/abstract/errors.js';
import { lookUp } from '../locale-data/table.js';
import { type OptionValues, warnOfIgnored } from './arguments.js';
import { findUnit, STAND_IN_UNIT } from './units/names.js';
import { isUsage } from './units/usages.js';

/** Each option comes after those that it needs. */
export const NUMBER_PRECEDENCE = [
  'currency',
  'unit',
  'style',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingPriority',
];

/** Rewrites, in place, what the standard would refuse or read otherwise. */
export function toStandardOptions(options: OptionValues): OptionValues {
  const { currency, roundingIncrement, maximumFractionDigits } = options;
  if (currency !== undefined) options.currency = lookUp(currenciesByNumber, String(currency)) ?? currency;
  // To the standard, `true` means `always`, which would group the Spanish 1234.
  if (options.useGrouping === true) options.useGrouping = 'auto';
  // The platform counts an increment in the last fraction digit, and shows every digit up to it.
  if (roundingIncrement !== undefined && roundingIncrement !== 1 && maximumFractionDigits !== undefined) {
    options.minimumFractionDigits = maximumFractionDigits;
  }
  return options;
}

/** The unit to show, if the style has one. The standard class, which knows fewer units, is left a stand-in. */
export function takeUnit(options: OptionValues): string | undefined {
  const given = options.unit;
  delete options.unit;
  if (options.style !== 'unit' || given === undefined) return undefined;
  const unit = findUnit(String(given));
  if (unit === undefined) {
    warnOfIgnored('unit', invalidValue('unit', given, 'one of CLDR\'s units, such as "square-meter"'));
    delete options.style;
  } else {
    options.unit = STAND_IN_UNIT;
  }
  return unit;
}

export function readUsage({ unitUsage }: OptionValues): string | undefined {
  if (unitUsage === undefined || isUsage(unitUsage as string)) return unitUsage as string | undefined;
  warnOfIgnored('unitUsage', invalidValue('unitUsage', unitUsage, 'a usage such as "length-road"'));
  return undefined;
}
