export { locales } from './catalog/trans.js';
// So that an app's declarations can name `catalog.t` and what `translator` returns.
export type { CatalogOptions, Translate, Translator } from './catalog/types.js';
export { TranslationError, TranslationError as TranslationException } from './message/error.js';
