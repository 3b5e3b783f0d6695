import { canonicalizeLocale } from '../intl/abstract/canonicalize.js';
import { defaultLocale } from '../intl/abstract/default-locale.js';
import { describe, invalidValue } from '../intl/abstract/errors.js';
import { type LocaleLike, toLanguageTag } from '../intl/abstract/locale-list.js';
import { getOptionsObject, getStringOption, isObject } from '../intl/abstract/options.js';
import {
  PLURAL_CATEGORIES,
  PLURAL_TYPES,
  type PluralCategory,
  type PluralType,
} from '../intl/plural-rules/categories.js';
import { rangeCategory } from '../intl/plural-rules/data.js';
import { type CompiledRules, evaluate } from '../intl/plural-rules/evaluate.js';
import { Cache } from '../locale-data/cache.js';
import type { PluralRule } from './ast.js';
import { compilePluralRules } from './compile.js';
import { localesWithRules, sourceOf } from './data.js';
import { parsePluralRules } from './parse.js';
import { printRules } from './print.js';
import { expandSamples, type PluralSamples } from './samples.js';
import { type PluralSelectOptions, type PluralValue, shownOperands } from './shown-number.js';
import { finiteValues } from './values.js';

export interface PluralRuleSetOptions {
  type?: PluralType | undefined;
}

const COMPILED = /* @__PURE__ */ Symbol('compiled');
const LOCALE = /* @__PURE__ */ Symbol('locale');

/** CLDR has fewer different rule sets than this. */
const cldrTrees = /* @__PURE__ */ new Cache<string, readonly PluralRule[]>(128);

/** Plural rules as an immutable value: a locale's, or the user's own. */
export class PluralRuleSet<Category extends string = string> {
  /** In the order in which they are tried, with `other` last. */
  readonly categories: readonly Category[];
  /** @internal */
  private readonly [COMPILED]: CompiledRules;
  /** @internal */
  private readonly [LOCALE]: string | undefined;

  private constructor(
    readonly ast: readonly PluralRule[],
    locale: string | undefined,
  ) {
    this[LOCALE] = locale;
    this.categories = Object.freeze(ast.map((rule) => rule.keyword as Category));
    this[COMPILED] = compilePluralRules(ast);
    Object.freeze(this);
  }

  /** The rules of the locale or of its nearest parent, else only `other`. */
  static forLocale(locale?: string | LocaleLike, options?: PluralRuleSetOptions): PluralRuleSet<PluralCategory> {
    const tag = locale === undefined ? defaultLocale() : canonicalizeLocale(toLanguageTag(locale));
    const source = sourceOf(tag, readType(options));
    return new PluralRuleSet(cldrTrees.get(source) ?? cldrTrees.set(source, deepFreeze(parsePluralRules(source))), tag);
  }

  /** Throws a SyntaxError whose `position` is the offset of the fault. */
  static parse(source: string): PluralRuleSet {
    if (typeof source !== 'string') throw new TypeError(`Invalid plural rules ${describe(source)}: expected a string`);
    return new PluralRuleSet(deepFreeze(parsePluralRules(source)), undefined);
  }

  /** The locales for which CLDR states rules. */
  static availableLocales(options?: PluralRuleSetOptions): string[] {
    return localesWithRules(readType(options));
  }

  select(value: PluralValue, options?: PluralSelectOptions): Category {
    const operands = shownOperands(value, options);
    return (operands ? evaluate(this[COMPILED], operands) : 'other') as Category;
  }

  /** Each end is a number or a category. */
  selectRange(start: PluralValue, end: PluralValue, options?: PluralSelectOptions): Category {
    if (this[LOCALE] === undefined) throw new TypeError('Parsed plural rules have no ranges: use forLocale');
    const [from, to] = [start, end].map((value) => {
      if (Number.isNaN(value as number)) throw invalidValue('end of a range', value, 'a number or a category');
      const named = PLURAL_CATEGORIES.find((category) => category === value);
      const operands = named ? undefined : shownOperands(value, options);
      return { category: named ?? (operands ? evaluate(this[COMPILED], operands) : 'other'), looks: operands?.join() };
    });
    // As in ECMA-402, two ends that look the same are one number.
    if (from.looks !== undefined && from.looks === to.looks) return from.category as Category;
    return rangeCategory(this[LOCALE], from.category as PluralCategory, to.category as PluralCategory) as Category;
  }

  /** The form for a number or a range, else the form `other`, else undefined. */
  pluralize<Form>(
    value: PluralValue | readonly [from: PluralValue, to: PluralValue],
    forms: Readonly<Partial<Record<Category | 'other', Form>>>,
    options?: PluralSelectOptions,
  ): Form | undefined {
    if (!isObject(forms)) throw new TypeError(`Invalid forms ${describe(forms)}: expected an object`);
    const category = Array.isArray(value)
      ? this.selectRange(value[0], value[1], options)
      : this.select(value as PluralValue, options);
    const form = Object.prototype.hasOwnProperty.call(forms, category) ? forms[category] : undefined;
    return form === undefined ? forms.other : form;
  }

  /** The samples that were written with a rule, with their ranges spelled out. */
  samples(category: string): { integers: PluralSamples; decimals: PluralSamples } {
    const rule = this.ast.find(({ keyword }) => keyword === category);
    return { integers: expandSamples(rule?.integers), decimals: expandSamples(rule?.decimals) };
  }

  /** Every number of a finite category, without sign, else undefined. */
  values(category: string): number[] | undefined {
    const rule = this.ast.find(({ keyword }) => keyword === category);
    return rule && finiteValues(rule, this[COMPILED]);
  }

  /** Whether the keywords and conditions are the same. Syntax, samples and locale do not count. */
  equals(other: PluralRuleSet): boolean {
    return other instanceof PluralRuleSet && printRules(this.ast, false) === printRules(other.ast, false);
  }

  toString(): string {
    return printRules(this.ast, true);
  }
}

function readType(options: PluralRuleSetOptions | undefined): PluralType {
  return getStringOption(getOptionsObject(options), 'type', PLURAL_TYPES, 'cardinal');
}

function deepFreeze<Tree>(tree: Tree): Tree {
  if (isObject(tree)) for (const key of Object.keys(tree)) deepFreeze(tree[key as keyof Tree]);
  return Object.freeze(tree);
}
