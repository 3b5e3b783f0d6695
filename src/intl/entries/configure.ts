export { configure } from '../configure.js';
