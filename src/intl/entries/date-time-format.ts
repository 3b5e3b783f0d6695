export { DateTimeFormat } from '../date-time-format/date-time-format.js';
