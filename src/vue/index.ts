export { useLocale, useTranslator } from './composables.js';
export { catalogPlugin } from './plugin.js';
export { Trans, type TransProps } from './trans.js';
