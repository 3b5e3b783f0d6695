import { PLURAL_CATEGORIES, type PluralType } from '../src/intl/plural-rules/categories.js';
import { readSupplemental } from './cldr.js';

type RulesByLocale = Record<string, Record<string, string>>;

/** The rules of each locale and of the root, with their samples, as one text in UTS #35's syntax. */
export function pluralSources(type: PluralType): Map<string, string> {
  const file = type === 'cardinal' ? 'plurals' : 'ordinals';
  const locales = readSupplemental<Record<string, RulesByLocale>>(file)[`plurals-type-${type}`];
  const sourceOf = (rules: Record<string, string>): string =>
    PLURAL_CATEGORIES.filter((category) => `pluralRule-count-${category}` in rules)
      .map((category) => `${category}: ${rules[`pluralRule-count-${category}`].trim()}`)
      .join('; ');
  return new Map(Object.entries(locales).map(([tag, rules]) => [tag, sourceOf(rules)]));
}
