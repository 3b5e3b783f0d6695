export { RelativeTimeFormat } from '../relative-time-format/relative-time-format.js';
