import { defaultLocale } from '../intl/abstract/default-locale.js';
import { NumberFormat as StandardNumberFormat } from '../intl/number-format/number-format.js';
import { readSettings } from '../intl/number-format/options.js';
import { createLeniently, matchersOf, type OptionValues, optionValues, usableLocales } from './arguments.js';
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
  private readonly standard: StandardNumberFormat;
  private readonly formatter: Formatter;
  private readonly repeated: OptionValues;

  constructor(locale?: string | Array<string>, options?: NumberOptions) {
    const tags = usableLocales(locale, options?.locale);
    const values = toStandardOptions(optionValues(options));
    const unit = takeUnit(values);
    const unitUsage = unit && readUsage(values);
    this.standard = createLeniently((given) => new StandardNumberFormat(tags, given), values, NUMBER_PRECEDENCE);
    this.repeated = { ...matchersOf(values), ...optionValues({ unit, unitUsage }) };
    if (unit === undefined) {
      this.formatter = this.standard;
    } else if (unitUsage === undefined) {
      this.formatter = unitFormatter(readSettings(tags, values), unit);
    } else {
      this.formatter = usageFormatter(unitUsage, {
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
    return this.formatter.format(number);
  }

  formatRange(startRange: number, endRange: number): string {
    return this.formatter.formatRange(startRange, endRange);
  }

  resolvedOptions(): NumberOptions {
    const resolved = this.standard.resolvedOptions();
    return { ...resolved, useGrouping: resolved.useGrouping !== false, ...this.repeated };
  }
}
