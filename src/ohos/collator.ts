import { Collator as StandardCollator } from '../intl/collator/collator.js';
import { createLeniently, matchersOf, type OptionValues, optionValues, usableLocales } from './arguments.js';

export interface CollatorOptions {
  localeMatcher?: string;
  usage?: string;
  sensitivity?: string;
  ignorePunctuation?: boolean;
  collation?: string;
  numeric?: boolean;
  caseFirst?: string;
}

export class Collator {
  private readonly standard: StandardCollator;
  private readonly options: OptionValues;

  constructor(locale?: string | Array<string>, options?: CollatorOptions) {
    const tags = usableLocales(locale);
    this.options = optionValues(options);
    this.standard = createLeniently((given) => new StandardCollator(tags, given), this.options);
  }

  compare(first: string, second: string): number {
    return this.standard.compare(first, second);
  }

  resolvedOptions(): CollatorOptions {
    return { ...this.standard.resolvedOptions(), localeMatcher: 'best fit', ...matchersOf(this.options) };
  }
}
