import { getStringOption, type Options } from '../abstract/options.js';
import type { LocaleMatcherOptions } from '../abstract/resolve-locale.js';
import { WIDTHS, type Width } from '../abstract/width.js';

const TYPES = ['language', 'region', 'script', 'currency', 'calendar', 'dateTimeField'] as const;
const FALLBACKS = ['code', 'none'] as const;
const LANGUAGE_DISPLAYS = ['dialect', 'standard'] as const;

export type DisplayNamesType = (typeof TYPES)[number];

export interface DisplayNamesOptions extends LocaleMatcherOptions {
  style?: Width | undefined;
  type: DisplayNamesType;
  fallback?: (typeof FALLBACKS)[number] | undefined;
  languageDisplay?: (typeof LANGUAGE_DISPLAYS)[number] | undefined;
}

export interface ResolvedDisplayNamesOptions {
  locale: string;
  style: Width;
  type: DisplayNamesType;
  fallback: (typeof FALLBACKS)[number];
  languageDisplay?: (typeof LANGUAGE_DISPLAYS)[number];
}

export function readOptions(locale: string, options: Options): ResolvedDisplayNamesOptions {
  const style = getStringOption(options, 'style', WIDTHS, 'long');
  const type = getStringOption(options, 'type', TYPES, undefined);
  if (type === undefined) throw new TypeError(`DisplayNames needs the option type: one of ${TYPES.join(', ')}`);
  const fallback = getStringOption(options, 'fallback', FALLBACKS, 'code');
  const languageDisplay = getStringOption(options, 'languageDisplay', LANGUAGE_DISPLAYS, 'dialect');
  return { locale, style, type, fallback, languageDisplay: type === 'language' ? languageDisplay : undefined };
}
