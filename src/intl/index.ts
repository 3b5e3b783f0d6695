// Exactly the members of ECMA-402's `Intl`.
export { getCanonicalLocales } from './get-canonical-locales.js';
