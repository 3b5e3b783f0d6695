export { configure } from './intl/configure.js';
export * from './intl/index.js';
export * as Intl from './intl/index.js';
