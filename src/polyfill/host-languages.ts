import { isLanguageSubtag, languageOf } from '../intl/abstract/subtags.js';
import { missingFrom } from './probes.js';

/**
 * Tells whether a host's service has a tag's language. On Android each question lists all of the system's locales, and
 * imports arrive one by one, so the first that is not English asks for every language that could follow.
 * `languages` gives them between spaces, perhaps among other words. Any that is not there is of no concern.
 */
export function languageTest(service: unknown, languages: () => string): (tag: string) => boolean {
  let missing: string[] | undefined;
  return (tag) => {
    if (languageOf(tag) === 'en') return true;
    missing ??= missingFrom(service, languages().split(' ').filter(isLanguageSubtag));
    return missing.indexOf(languageOf(tag)) < 0;
  };
}
