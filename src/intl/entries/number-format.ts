export { NumberFormat } from '../number-format/number-format.js';
