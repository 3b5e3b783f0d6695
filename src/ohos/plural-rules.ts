import { PluralRules as StandardPluralRules } from '../intl/plural-rules/plural-rules.js';
import { createLeniently, optionValues, usableLocales } from './arguments.js';

export interface PluralRulesOptions {
  localeMatcher?: string;
  type?: string;
  minimumIntegerDigits?: number;
  minimumFractionDigits?: number;
  maximumFractionDigits?: number;
  minimumSignificantDigits?: number;
  maximumSignificantDigits?: number;
}

export class PluralRules {
  private readonly standard: StandardPluralRules;

  constructor(locale?: string | Array<string>, options?: PluralRulesOptions) {
    const tags = usableLocales(locale);
    this.standard = createLeniently((given) => new StandardPluralRules(tags, given), optionValues(options));
  }

  select(n: number): string {
    return this.standard.select(n);
  }
}
