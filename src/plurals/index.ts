// The type is exported so that an app's declarations can name what `forLocale` returns.
export type { PluralCategory } from '../intl/plural-rules/categories.js';
export { operands } from './operands.js';
export { PluralRuleSet } from './plural-rule-set.js';
