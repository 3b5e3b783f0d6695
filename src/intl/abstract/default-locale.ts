import { hostLocale } from '../../locale-data/host.js';
import { settings } from '../../locale-data/settings.js';
import { replaceAliases } from './canonicalize.js';
import { parseLanguageTag, printLanguageId } from './language-tag.js';

export const LAST_RESORT_LOCALE = 'en-US';

let canonicalHostLocale: string | undefined;

/** The locale that the user prefers, whether or not its data is at hand. */
export function defaultLocale(): string {
  if (settings.locale !== undefined) return settings.locale;
  canonicalHostLocale ??= canonicalizeHostLocale(hostLocale() ?? LAST_RESORT_LOCALE);
  return canonicalHostLocale;
}

function canonicalizeHostLocale(name: string): string {
  const posixName = name.split('.', 1)[0].split('@', 1)[0];
  const text = posixName.split('_').reduce((tag, subtag) => tag + '-' + subtag);
  try {
    const tag = replaceAliases(parseLanguageTag(text));
    return tag.language === 'posix' || tag.language === 'und' ? LAST_RESORT_LOCALE : printLanguageId(tag);
  } catch {
    // Such as `C`, which names no language.
    return LAST_RESORT_LOCALE;
  }
}
