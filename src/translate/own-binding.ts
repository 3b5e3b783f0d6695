import { defaultLocale } from '../intl/abstract/default-locale.js';
import { languageOf } from '../intl/abstract/subtags.js';
import { DateTimeFormat } from '../intl/date-time-format/date-time-format.js';
import { ListFormat } from '../intl/list-format/list-format.js';
import { NumberFormat } from '../intl/number-format/number-format.js';
import { hasPluralRules } from '../intl/plural-rules/data.js';
import { PluralRules, type PluralRulesOptions } from '../intl/plural-rules/plural-rules.js';
import { RelativeTimeFormat } from '../intl/relative-time-format/relative-time-format.js';
import type { Binding } from './formatters.js';

/** CLDR has some languages, such as Occitan, but not their plural rules. */
export function knowsPlurals(tag: string): boolean {
  return hasPluralRules(languageOf(tag));
}

/** Like a host's, it passes over such a language, for which the class would have only `other`. */
class KnownPluralRules extends PluralRules {
  constructor(locales: string[], options: PluralRulesOptions) {
    super(locales.filter(knowsPlurals), options);
  }
}

const SERVICES: Readonly<Record<string, unknown>> = {
  DateTimeFormat,
  ListFormat,
  NumberFormat,
  PluralRules: KnownPluralRules,
  RelativeTimeFormat,
};

export const ownBinding: Binding = { service: (name) => SERVICES[name], defaultLocale };
