import { enforceLimit, Fault } from '../../message/error.js';
import { MAX_NESTING } from '../../message/limits.js';
import { type Case, type Message, PLURAL_CATEGORIES, type Values } from '../../message/model.js';
import { isObject } from '../../message/values.js';
import { impliedCase } from '../implied-cases.js';
import { formatOf, type Local, localsOf, selectorOf } from './locals.js';
import { parsePattern, type Resolve } from './pattern.js';

interface Variant {
  /** Its place in the file. */
  index: number;
  /** By selector. One that takes any value is left out. */
  keywords: Map<string, string>;
  message: Message;
}

/** Each selector multiplies them. */
const MAX_COMBINATIONS = 2000;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Nested choices, one for each selector. A variant with a keyword comes before one with `*`, selector by selector. */
function toChoices(all: Variant[], selectors: readonly string[], locals: Map<string, Local>): Message | null {
  let combinations = 0;
  function choose(variants: Variant[], at: number): Message | null {
    const selector = selectors[at];
    if (!variants.length || selector === undefined) {
      enforceLimit(++combinations, MAX_COMBINATIONS, 'combinations of variants');
      return variants.length ? variants[0].message : null;
    }
    const suiting = (keyword?: string): Variant[] =>
      variants.filter(({ keywords }) => (keywords.get(selector) ?? keyword) === keyword);
    const written = new Set(variants.map(({ keywords }) => keywords.get(selector)).filter(Boolean) as string[]);
    const rest = choose(suiting(), at + 1);
    if (!written.size) return rest;
    const local = locals.get(selector);
    const cases = Array.from(written, (keyword): Case => [keyword, choose(suiting(keyword), at + 1)]);
    const other = cases.find(([keyword]) => keyword === 'other');
    if (!other) cases.push(['other', rest]);
    else if (rest && JSON.stringify(rest) !== JSON.stringify(other[1])) {
      if (!local) throw new Fault(`'${selector}=other' beside a different '${selector}=*' is not read`);
      for (const category of PLURAL_CATEGORIES) if (!written.has(category)) cases.push(impliedCase(category, rest));
    }
    const choice = local ? selectorOf(local) : { kind: 'select' as const, name: selector };
    return [Object.assign({ offset: 0, cases }, choice)];
  }
  const rankOf = ({ keywords }: Variant): string => selectors.map((name) => (keywords.has(name) ? 0 : 1)).join('');
  const byRank = (a: Variant, b: Variant): number =>
    parseInt(rankOf(a), 2) - parseInt(rankOf(b), 2) || a.index - b.index;
  return choose(all.sort(byRank), 0);
}

/** `{ declarations, selectors, match }`. Where no variant suits the values, the next locale answers. */
export function parseVariants({ declarations, selectors, match }: Values): Message {
  const conditions = isObject(match) ? Object.keys(match) : [];
  if (!conditions.length) throw new Fault("Expected 'match', with a text for each variant");
  const locals = localsOf(listOf(declarations));
  const resolve: Resolve = (name) => {
    const local = locals.get(name);
    return local ? { kind: 'value', name: local.input, formats: [formatOf(local)] } : { kind: 'value', name };
  };
  const names = new Set(listOf(selectors).map(String));
  const variants = conditions.map((condition, index): Variant => {
    const keywords = new Map<string, string>();
    for (const pair of condition.split(',')) {
      const [name, keyword] = pair.split('=').map((word) => word.trim());
      if (name && keyword) names.add(name);
      if (name && keyword && keyword !== '*') keywords.set(name, keyword);
    }
    return { index, keywords, message: parsePattern(String((match as Values)[condition]), resolve) };
  });
  enforceLimit(names.size, MAX_NESTING, 'selectors');
  return variants.length > 1 ? (toChoices(variants, Array.from(names), locals) as Message) : variants[0].message;
}
