// Exactly the members of the ArkTS `intl` namespace.

export { Collator, type CollatorOptions } from './collator.js';
export { DateTimeFormat, type DateTimeOptions } from './date-time-format.js';
export { Locale, type LocaleOptions } from './locale.js';
export { NumberFormat, type NumberOptions } from './number-format.js';
export { PluralRules, type PluralRulesOptions } from './plural-rules.js';
export {
  RelativeTimeFormat,
  type RelativeTimeFormatInputOptions,
  type RelativeTimeFormatResolvedOptions,
} from './relative-time-format.js';
