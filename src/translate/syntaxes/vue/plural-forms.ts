import { Fault } from '../../message/error.js';
import { type Case, type Choice, PLURAL_CATEGORIES } from '../../message/model.js';

/** By locale, lines such as `=0 one few many`. */
export type PluralForms = Readonly<Record<string, readonly string[]>>;

/** The forms of `a | b | c`, as vue-i18n's own rule chooses among them. */
export const isBarChoice = ({ kind, alias }: Choice): boolean => kind === 'rule' && alias === 'n';

/** The lines of a locale, then those of its language. */
function linesFor(pluralForms: PluralForms, locale: string): string[] {
  const asPrefix = (name: string): string => name.toLowerCase().replace(/_/g, '-') + '-';
  return Object.keys(pluralForms)
    .filter((name) => asPrefix(locale).startsWith(asPrefix(name)))
    .sort((a, b) => b.length - a.length)
    .reduce((lines: string[], name) => lines.concat(pluralForms[name]), []);
}

/** The choice as the line with as many forms says, or else itself. With no `other`, the last form takes what is left. */
export function withPluralForms(choice: Choice, pluralForms: PluralForms | undefined, locale: string): Choice {
  const { name, alias, cases: forms } = choice;
  const lines = pluralForms && isBarChoice(choice) ? linesFor(pluralForms, locale) : [];
  const keywords = lines.map((line) => line.trim().split(/ +/)).find(({ length }) => length === forms.length);
  if (!keywords) return choice;
  const cases = keywords.map((keyword, index): Case => {
    if (/^=\d+$/.test(keyword) || PLURAL_CATEGORIES.indexOf(keyword) >= 0) return [keyword, forms[index][1]];
    throw new Fault(`pluralForms has '${keyword}': expected =0, ${PLURAL_CATEGORIES.join(', ')}`);
  });
  if (keywords.indexOf('other') < 0) cases.push(['other', forms[forms.length - 1][1]]);
  const named = (wanted: string): Case | undefined => cases.find(([keyword]) => keyword === wanted);
  // No count is as good as 1.
  const absent = (named('=1') || named('one') || (named('other') as Case))[1];
  return { kind: 'cardinal', name, alias, cases, absent };
}
