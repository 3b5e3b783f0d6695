import { PluralRules as StandardPluralRules } from '../intl/plural-rules/plural-rules.js';
import { createLeniently, optionValues, usableLocales } from './arguments.js';
import { STANDARD } from './keys.js';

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
  /** @internal */
  private readonly [STANDARD]: StandardPluralRules;

  constructor(locale?: string | Array<string>, options?: PluralRulesOptions) {
    const tags = usableLocales(locale);
    this[STANDARD] = createLeniently((given) => new StandardPluralRules(tags, given), optionValues(options));
  }

  select(n: number): string {
    return this[STANDARD].select(n);
  }
}
