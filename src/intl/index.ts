// Exactly the members of ECMA-402's `Intl`.

export { Collator } from './collator/collator.js';
export { DateTimeFormat } from './date-time-format/date-time-format.js';
export { getCanonicalLocales } from './get-canonical-locales.js';
export { Segmenter } from './segmenter/segmenter.js';
