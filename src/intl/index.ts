// Exactly the members of ECMA-402's `Intl`.

export { Collator } from './collator/collator.js';
export { DateTimeFormat } from './date-time-format/date-time-format.js';
export { DisplayNames } from './display-names/display-names.js';
export { DurationFormat } from './duration-format/duration-format.js';
export { getCanonicalLocales } from './get-canonical-locales.js';
export { ListFormat } from './list-format/list-format.js';
export { Locale } from './locale/locale.js';
export { NumberFormat } from './number-format/number-format.js';
export { PluralRules } from './plural-rules/plural-rules.js';
export { RelativeTimeFormat } from './relative-time-format/relative-time-format.js';
export { Segmenter } from './segmenter/segmenter.js';
export { supportedValuesOf } from './supported-values-of.js';
