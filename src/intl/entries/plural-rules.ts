export { PluralRules } from '../plural-rules/plural-rules.js';
