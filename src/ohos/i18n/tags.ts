import { type LanguageTag, parseLanguageTag } from '../../intl/abstract/language-tag.js';
import { isLetters } from '../../intl/abstract/subtags.js';
import { attempt } from '../../locale-data/attempt.js';
import { invalidParameter, requireType, wrongType } from '../errors.js';
import { hasLanguage } from '../tags.js';

/** An `intl.Locale` or an `Intl.Locale`. */
export interface LocaleObject {
  readonly baseName: string;
  toString(): string;
}

export function tryParse(tag: string): LanguageTag | undefined {
  return typeof tag === 'string' ? attempt(() => parseLanguageTag(tag)) : undefined;
}

/** The platform's usual check, which looks at the language alone. */
export function startsWithLanguage(tag: string): boolean {
  const [language] = tag.split('-', 1);
  return isLetters(language, 2, 3) && language === language.toLowerCase();
}

export function isCountryCode(code: string): boolean {
  return isLetters(code, 2, 2) && code === code.toUpperCase();
}

/** `kind` is what the error says that the argument must be. */
export function requireTag(name: string, tag: string, kind = name): LanguageTag {
  requireType(name, tag, 'string');
  const parsed = startsWithLanguage(tag) && tryParse(tag);
  if (!parsed) throw invalidParameter(name, `a valid ${kind}`);
  return parsed;
}

/** The stricter check, which also wants a language that the platform has. */
export function requireKnownTag(name: string, tag: string, kind = name): LanguageTag {
  requireType(name, tag, 'string');
  const parsed = tryParse(tag);
  if (!parsed || !hasLanguage(tag)) throw invalidParameter(name, `a valid ${kind}`);
  return parsed;
}

/** The tag of a locale that may be left out. */
export function requireLocale(locale: LocaleObject | undefined): string | undefined {
  if (locale === undefined || locale === null) return undefined;
  if (typeof locale.baseName !== 'string') throw wrongType('locale', 'Locale');
  return locale.toString();
}
