import { defaultLocale } from '../intl/abstract/default-locale.js';
import { NumberFormat as StandardNumberFormat } from '../intl/number-format/number-format.js';
import { readSettings } from '../intl/number-format/options.js';
import { createLeniently, matchersOf, type OptionValues, optionValues, usableLocales } from './arguments.js';
import { FORMATTER, GIVEN_OPTIONS, STANDARD } from './keys.js';
import { NUMBER_PRECEDENCE, readUsage, takeUnit, toStandardOptions } from './number-options.js';
import { type Formatter, unitFormatter } from './units/formatter.js';
import { usageFormatter } from './units/usages.js';

export interface NumberOptions {
  locale?: string;
  currency?: string;
  currencySign?: string;
  currencyDisplay?: string;
  unit?: string;
  unitDisplay?: string;
  unitUsage?: string;
  signDisplay?: string;
  compactDisplay?: string;
  notation?: string;
  localeMatcher?: string;
  style?: string;
  numberingSystem?: string;
  useGrouping?: boolean;
  minimumIntegerDigits?: number;
  minimumFractionDigits?: number;
  maximumFractionDigits?: number;
  minimumSignificantDigits?: number;
  maximumSignificantDigits?: number;
  roundingPriority?: string;
  roundingIncrement?: number;
  roundingMode?: string;
}

export class NumberFormat {
  /** @internal */
  private readonly [STANDARD]: StandardNumberFormat;
  /** @internal */
  private readonly [FORMATTER]: Formatter;
  /** @internal */
  private readonly [GIVEN_OPTIONS]: OptionValues;

  constructor(locale?: string | Array<string>, options?: NumberOptions) {
    const tags = usableLocales(locale, options?.locale);
    const values = toStandardOptions(optionValues(options));
    const unit = takeUnit(values);
    const unitUsage = unit && readUsage(values);
    this[STANDARD] = createLeniently((given) => new StandardNumberFormat(tags, given), values, NUMBER_PRECEDENCE);
    this[GIVEN_OPTIONS] = { ...matchersOf(values), ...optionValues({ unit, unitUsage }) };
    if (unit === undefined) {
      this[FORMATTER] = this[STANDARD];
    } else if (unitUsage === undefined) {
      this[FORMATTER] = unitFormatter(readSettings(tags, values), unit);
    } else {
      this[FORMATTER] = usageFormatter(unitUsage, {
        settings: readSettings(tags, values),
        unit,
        // The resolved locale may have lost the region: `de-US` resolves to `de`.
        locale: StandardNumberFormat.supportedLocalesOf(tags)[0] ?? defaultLocale(),
        hasOwnDigits: Object.keys(values).some(
          (name) => name.endsWith('FractionDigits') || name.endsWith('SignificantDigits'),
        ),
      });
    }
  }

  format(number: number): string {
    return this[FORMATTER].format(number);
  }

  formatRange(startRange: number, endRange: number): string {
    return this[FORMATTER].formatRange(startRange, endRange);
  }

  resolvedOptions(): NumberOptions {
    const resolved = this[STANDARD].resolvedOptions();
    return { ...resolved, useGrouping: resolved.useGrouping !== false, ...this[GIVEN_OPTIONS] };
  }
}
