// Exactly the members of ECMA-402's `Intl`.

export { Collator } from './collator/collator.js';
export { DateTimeFormat } from './date-time-format/date-time-format.js';
export { getCanonicalLocales } from './get-canonical-locales.js';
export { Locale } from './locale/locale.js';
export { NumberFormat } from './number-format/number-format.js';
export { PluralRules } from './plural-rules/plural-rules.js';
export { Segmenter } from './segmenter/segmenter.js';
