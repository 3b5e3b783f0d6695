import { Collator as StandardCollator } from '../intl/collator/collator.js';
import { createLeniently, matchersOf, type OptionValues, optionValues, usableLocales } from './arguments.js';
import { GIVEN_OPTIONS, STANDARD } from './keys.js';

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
  /** @internal */
  private readonly [STANDARD]: StandardCollator;
  /** @internal */
  private readonly [GIVEN_OPTIONS]: OptionValues;

  constructor(locale?: string | Array<string>, options?: CollatorOptions) {
    const tags = usableLocales(locale);
    this[GIVEN_OPTIONS] = optionValues(options);
    this[STANDARD] = createLeniently((given) => new StandardCollator(tags, given), this[GIVEN_OPTIONS]);
  }

  compare(first: string, second: string): number {
    return this[STANDARD].compare(first, second);
  }

  resolvedOptions(): CollatorOptions {
    return { ...this[STANDARD].resolvedOptions(), localeMatcher: 'best fit', ...matchersOf(this[GIVEN_OPTIONS]) };
  }
}
