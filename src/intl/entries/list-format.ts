export { ListFormat } from '../list-format/list-format.js';
