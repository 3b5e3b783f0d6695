import { knowsPlurals } from '../../translate/bindings/own-plurals.js';
import { categoriesOf } from '../../translate/message/categories.js';
import type { Formatters } from '../../translate/message/formatters.js';
import type { Case, Choice } from '../../translate/message/model.js';
import { evaluateRule } from '../../translate/message/parts/rule.js';

/**
 * A form is needed if a whole number up to this takes it. That leaves out the `many` of French, for millions, and the
 * forms that only fractions take: `other` serves them, and few messages ever meet such a count.
 */
const LARGEST_COUNT = 1000;
/** Stands for a plural's general case: no message has a case for exactly this count, and no language a singular. */
export const MANY = 999;

/** Which counts take which case of a plural, in one language. */
export class Grammar {
  /** Nothing can be said of the categories of a language whose rules CLDR lacks. */
  readonly hasRules: boolean;
  private readonly groups = new Map<string, Map<string, number[]>>();

  constructor(
    readonly locale: string,
    private readonly formatters: Formatters,
  ) {
    this.hasRules = knowsPlurals(locale);
  }

  categories({ kind }: Pick<Choice, 'kind'>): readonly string[] {
    return categoriesOf(this.formatters(kind === 'ordinal' ? kind : 'cardinal', this.locale));
  }

  /** The category of a count, or the result of the choice's own rule. */
  keywordOf({ kind, rule }: Choice, count: number): string {
    return rule !== undefined
      ? String(evaluateRule(rule, count))
      : this.formatters(kind as 'cardinal', this.locale)(count);
  }

  caseFor(choice: Choice, count: number): Case | undefined {
    const named = (keyword: string): Case | undefined => choice.cases.find(([own]) => own === keyword);
    return named(`=${count}`) ?? named(this.keywordOf(choice, count - (choice.subtract ?? 0))) ?? named('other');
  }

  /** The whole numbers of each keyword, before the choice's offset and exact cases. */
  countsByKeyword(choice: Choice): ReadonlyMap<string, readonly number[]> {
    const id = JSON.stringify(choice.rule ?? choice.kind);
    let groups = this.groups.get(id);
    if (!groups) {
      groups = new Map();
      for (let count = 0; count <= LARGEST_COUNT; count++) {
        const keyword = this.keywordOf(choice, count);
        if (!groups.get(keyword)?.push(count)) groups.set(keyword, [count]);
      }
      this.groups.set(id, groups);
    }
    return groups;
  }

  /** The first few counts that ask for a keyword, and that no exact case takes first. */
  firstCounts(choice: Choice, keyword: string): number[] {
    if (keyword[0] === '=') return [Number(keyword.slice(1))];
    const exact = choice.cases.flatMap(([own]) => (own[0] === '=' ? Number(own.slice(1)) : []));
    return (this.countsByKeyword(choice).get(keyword) ?? [])
      .slice(0, exact.length + 4)
      .map((count) => count + (choice.subtract ?? 0))
      .filter((count) => !exact.includes(count))
      .slice(0, 4);
  }
}

/** The cases of a rule are counted from 1, whatever number the rule gives the first. */
export function caseName({ kind, cases }: Choice, keyword: string): string {
  return kind === 'rule' ? `form ${Number(keyword) - Number(cases[0][0]) + 1}` : `\`${keyword}\``;
}
