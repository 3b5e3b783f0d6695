export type { PluralCategory, PluralType } from '../intl/plural-rules/categories.js';
export type { PluralOperand, PluralRelation, PluralRule, PluralSampleList } from './ast.js';
export { operands, type PluralOperands } from './operands.js';
export { PluralRuleSet, type PluralRuleSetOptions } from './plural-rule-set.js';
export type { PluralSamples } from './samples.js';
export type { PluralSelectOptions, PluralValue } from './shown-number.js';
