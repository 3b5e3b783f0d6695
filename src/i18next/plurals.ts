import { Cache } from '../locale-data/cache.js';
import { PLURAL_CATEGORIES } from '../translate/message/model.js';
import type { Logger } from './events.js';
import { contains } from './options.js';
import type { Call } from './types.js';

interface Rule {
  select(count: unknown): string;
  resolvedOptions(): { pluralCategories: string[] };
}

declare const Intl: { PluralRules: new (locale: string, options: object) => Rule } | undefined;

/** i18next's `services.pluralResolver`. */
export interface Plurals {
  getRule(language?: string, call?: Call): Rule;
  getSuffix(language: string | undefined, count: unknown, call?: Call): string;
  getSuffixes(language: string, call?: Call): string[];
  getPluralFormsOfKey(language: string, key: string, call?: Call): string[];
  needsPlural(language: string, call?: Call): boolean;
}

const ONE_OR_OTHER: Rule = {
  select: (count) => (count === 1 ? 'one' : 'other'),
  resolvedOptions: () => ({ pluralCategories: ['one', 'other'] }),
};

interface Table {
  readonly rule: Rule;
  readonly start: string;
  /** By `slotOf` a count. */
  readonly suffixes: Record<number, string>;
}

/** CLDR tells whole numbers apart by their last three digits and by whether there are more, but for round thousands. */
function slotOf(count: unknown): number {
  if (typeof count !== 'number' || count !== count >>> 0) return -1;
  return count < 1000 ? count : count % 1000 ? 1000 + (count % 1000) : -1;
}

export function createPlurals(separator: string, logger: Logger): Plurals {
  const cardinal = new Cache<string, Table>(100);
  const ordinal = new Cache<string, Table>(100);

  function ruleOf(language: string, type: string): Rule {
    const Rules = typeof Intl === 'undefined' ? undefined : Intl.PluralRules;
    if (!Rules) logger.error('This engine has no Intl.PluralRules: import anyintl/polyfill first');
    for (const tag of [language.replace(/_/g, '-'), language.split(/[-_]/)[0]]) {
      try {
        if (Rules) return new Rules(tag === 'dev' ? 'en' : tag, { type });
      } catch {
        // It is no tag.
      }
    }
    return ONE_OR_OTHER;
  }

  function tableOf(language = 'dev', call?: Call): Table {
    const isOrdinal = call?.ordinal;
    const tables = isOrdinal ? ordinal : cardinal;
    return (
      tables.get(language) ||
      tables.set(language, {
        rule: ruleOf(language, isOrdinal ? 'ordinal' : 'cardinal'),
        start: isOrdinal ? `${separator}ordinal${separator}` : separator,
        suffixes: [],
      })
    );
  }

  function getSuffixes(language: string, call?: Call): string[] {
    const { rule, start } = tableOf(language, call);
    const own = rule.resolvedOptions().pluralCategories;
    return PLURAL_CATEGORIES.filter((category) => contains(own, category)).map((category) => start + category);
  }

  return {
    getSuffixes,
    getRule: (language, call) => tableOf(language, call).rule,
    getPluralFormsOfKey: (language, key, call) => getSuffixes(language, call).map((suffix) => key + suffix),
    needsPlural: (language, call) => getSuffixes(language, call).length > 1,
    getSuffix(language, count, call) {
      const { rule, start, suffixes } = tableOf(language, call);
      const slot = slotOf(count);
      if (slot < 0) return start + rule.select(count);
      suffixes[slot] ||= start + rule.select(count);
      return suffixes[slot];
    },
  };
}
