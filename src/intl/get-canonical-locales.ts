import { canonicalizeLocaleList, type LocalesArgument } from './abstract/locale-list.js';

// An arrow function, because the standard's functions are no constructors.
export const getCanonicalLocales = (locales?: LocalesArgument): string[] => Array.from(canonicalizeLocaleList(locales));
