import { allLocales, parentOf as cldrParentOf } from '../cldr.js';

export const languageOf = (tag: string): string => tag.split('-')[0];

export const LANGUAGES: readonly string[] = allLocales.filter((tag) => tag === languageOf(tag));

/** A language that is another's parent brings it: a Norwegian phone says `nb` or `nn`, never `no`. */
export function localesOf(language: string): string[] {
  return allLocales.filter((tag) => languageOf(tag) === language || cldrParentOf(languageOf(tag)) === language);
}

/** A locale and those that it inherits from, without the root and English, which come with each service. */
export function lineageOf(tag: string, parentOf = cldrParentOf): string[] {
  return tag === 'und' || tag === 'en' ? [] : [tag, ...lineageOf(parentOf(tag), parentOf)];
}

/** Whether a language is one locale, and inherits from no region or script. Its locale's modules are then all of it. */
export function isAlone(language: string): boolean {
  return localesOf(language).length === 1 && lineageOf(language).every((tag) => tag === languageOf(tag));
}
