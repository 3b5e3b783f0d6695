export { TranslationError, TranslationError as TranslationException, type TranslationErrorCode } from './error.js';
export { locales, type TransOptions } from './trans.js';
export type { CatalogOptions, Translator } from './types.js';
