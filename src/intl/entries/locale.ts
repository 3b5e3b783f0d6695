export { Locale } from '../locale/locale.js';
