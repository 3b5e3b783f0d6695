import { lookUp } from '../../../locale-data/table.js';
import type { PluralService } from '../../message/formatters.js';
import { type Case, type Choice, type Expression, type Message, PLURAL_CATEGORIES } from '../../message/model.js';
import type { FormsContext } from '../../message/syntax.js';

/** `place_ordinal_one` is a form of `place`, and of a key that is really called `place_ordinal`. */
export function stemsOf(key: string): string[] | undefined {
  const stem = /^([\s\S]*)_(zero|one|two|few|many|other|plural|0)$/.exec(key)?.[1];
  return stem === undefined ? stem : [stem, stem.replace(/_ordinal$/, '')];
}

/** Where i18next's older JSON does not number a language's forms in CLDR's order: the cases of each number. */
const NUMBERED =
  '|cy:=1,=2,other,=8 =11|ga:one,two,few =0,many,other|jv:=0,other|kw:=1,=2,=3,other|lv:one,other,=0|sl:other,one,two,few|';
const LAST_TWO: Expression = ['%', 'n', 100];
/** Its four forms of Hebrew and of Maltese, where CLDR's categories have changed since. */
const RULES: Readonly<Record<string, Expression>> = {
  he: ['?', ['in', 'n', 1, 2], ['-', 'n', 1], ['?', ['&', ['>', 'n', 10], ['==', ['%', 'n', 10], 0]], 2, 3]],
  mt: ['?', ['<', 'n', 2], ['==', 'n', 0], ['?', ['in', LAST_TWO, [':', 2, 19]], ['?', ['>', LAST_TWO, 10], 2, 1], 3]],
};

/** `key_0`, `key_1`, `key_2`. A language with two forms has `key` and `key_plural` instead, unless `key` is missing. */
export function numbered(stem: string, context: FormsContext): Pick<Choice, 'kind' | 'cases' | 'rule'> {
  const form = (index: number): Message | null => context.form(`${stem}_${index}`, stem, index === 1 && stem + '_0');
  const language = context.locale.split('-')[0];
  const rule = RULES[language];
  if (rule) return { kind: 'rule', rule, cases: [0, 1, 2, 3].map((index): Case => [String(index), form(index)]) };
  const ofWhole = Array.from({ length: 101 }, (_, count) => context.categoryOf(count));
  const order =
    lookUp(NUMBERED, language)?.split(',') ||
    context.categories('cardinal').filter((category) => ofWhole.indexOf(category) >= 0);
  const hasBareKey = order.length === 2 && context.textOf(stem);
  const cases: Case[] = [['other', hasBareKey ? context.form(stem) : form(order.length - 1)]];
  (hasBareKey ? [] : order).forEach((keywords, index) => {
    for (const keyword of keywords.split(' ')) cases.push([keyword, form(index)]);
  });
  return { kind: 'cardinal', cases };
}

/** A last resort gives way to the key without its context, if that `suits` the call. */
function lastResort(stem: string, message: Message | null, suits: (shorter: string) => unknown): Message | null {
  const cases: Case[] = [];
  for (let at = stem.indexOf('_'); at > 0; at = stem.indexOf('_', at + 1)) {
    if (suits(stem.slice(0, at))) cases.push([stem.slice(at + 1), null]);
  }
  return message && cases.length
    ? [{ kind: 'select', name: 'context', cases: [...cases, ['other', message]], absent: message }]
    : message;
}

/** The keys that i18next tries for a category, in its order. */
export function formKeys(stem: string, kind: PluralService, category: string, isSingular: boolean): (string | false)[] {
  return [
    kind === 'ordinal' && `${stem}_ordinal_${category}`,
    `${stem}_${category}`,
    !isSingular && stem + '_plural',
    stem,
  ];
}

export function hasNamedForms(stem: string, { textOf }: FormsContext): boolean {
  return PLURAL_CATEGORIES.concat('plural').some(
    (suffix) => textOf(`${stem}_${suffix}`) || textOf(`${stem}_ordinal_${suffix}`),
  );
}

function byCount(stem: string, kind: PluralService, context: FormsContext): Message {
  const exact = (base: string, category: string, isSingular: boolean): Message | null =>
    context.form(...formKeys(base, kind, category, isSingular));
  const other = exact(stem, 'other', true);
  const formOf = (category: string, isSingular = category === 'one'): Message | null =>
    exact(stem, category, isSingular) || lastResort(stem, other, (shorter) => exact(shorter, category, isSingular));
  const categories = context.categories(kind);
  const cases = categories.map((category): Case => [category, formOf(category)]);
  const zero = kind === 'cardinal' && context.form(stem + '_zero');
  if (zero) cases.push(['=0', zero]);
  if (categories.length === 1 && context.textOf(stem + '_plural')) cases.push(['=1', formOf('other', true)]);
  // Without a count, `_other` is shown and the count is reported: by that form itself, if it shows it.
  const showsCount = /\{\s*count\b/.test(context.textOf(stem + '_other') || '');
  const reported: Message | null = other && !showsCount ? [{ kind, name: 'count', cases: [['other', other]] }] : other;
  return [{ kind, name: 'count', cases, absent: context.form(stem) || lastResort(stem, reported, context.textOf) }];
}

/** One choice by `count`, and by `ordinal`. `context` is a matter of the call, since any suffix may be one. */
export function gather(stem: string, context: FormsContext): Message {
  if (!hasNamedForms(stem, context))
    return [Object.assign({ name: 'count', absent: context.form(stem) }, numbered(stem, context))];
  const cardinal = byCount(stem, 'cardinal', context);
  const cases: Case[] = [
    ['true', byCount(stem, 'ordinal', context)],
    ['other', cardinal],
  ];
  return [{ kind: 'select', name: 'ordinal', cases, absent: cardinal }];
}
