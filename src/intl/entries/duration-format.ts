export { DurationFormat } from '../duration-format/duration-format.js';
