export { DisplayNames } from '../display-names/display-names.js';
