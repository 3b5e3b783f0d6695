export { Collator } from '../collator/collator.js';
