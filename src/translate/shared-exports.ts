export { TranslationError, TranslationError as TranslationException } from './error.js';
export { locales } from './trans.js';
// So that an app's declarations can name `catalog.t` and what `translator` returns.
export type { Translate, Translator } from './types.js';
