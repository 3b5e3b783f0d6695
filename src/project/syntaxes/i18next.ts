import type { Entry } from '../../translate/catalog/text-bundle.js';
import { Fault } from '../../translate/message/error.js';
import { type Case, type Message, PLURAL_CATEGORIES } from '../../translate/message/model.js';
import type { FormsContext } from '../../translate/message/syntax.js';
import { formKeys, hasNamedForms, numbered } from '../../translate/syntaxes/i18next/suffixes.js';

/** `step_one` and `reason_other` are ordinary keys. Plural forms show the count, or come as a set. */
function areForms(stem: string, entries: readonly Entry[]): boolean {
  const has = (key: string): boolean => entries.some((entry) => entry.key === key);
  const isOfSet = ({ key }: Entry): boolean =>
    key.endsWith('_plural')
      ? has(stem)
      : key !== stem && !/_(other|\d+)$/.test(key) && has(key.replace(/[a-z]+$/, 'other'));
  return entries.some((entry) => isOfSet(entry) || /\{\{[\s-]*count\b/.test(entry.text));
}

function casesOf(stem: string, kind: 'cardinal' | 'ordinal', context: FormsContext): Case[] {
  const general = formKeys(stem, kind, 'other', true);
  const categories = context.categories(kind);
  const cases = categories.map(
    (own): Case => [own, context.form(...formKeys(stem, kind, own, own === 'one'), ...general)],
  );
  if (kind === 'cardinal' && context.textOf(stem + '_zero')) cases.push(['=0', context.form(stem + '_zero')]);
  if (categories.length === 1 && context.textOf(stem + '_plural')) cases.push(['=1', context.form(...general)]);
  return cases;
}

function gather(stem: string, context: FormsContext): Message {
  if (!hasNamedForms(stem, context)) return [{ name: 'count', ...numbered(stem, context) }];
  const plural = (kind: 'cardinal' | 'ordinal'): Message => [
    { kind, name: 'count', cases: casesOf(stem, kind, context) },
  ];
  if (!context.categories('ordinal').some((own) => context.textOf(`${stem}_ordinal_${own}`))) return plural('cardinal');
  const cardinals = ['', '_plural', ...PLURAL_CATEGORIES.map((own) => '_' + own)].filter((suffix) =>
    context.textOf(stem + suffix),
  );
  const cases: Case[] = [['true', plural('ordinal')]];
  if (cardinals.length > 1) cases.push(['other', plural('cardinal')]);
  return [{ kind: 'select', name: 'ordinal', cases }];
}

function faultIn(text: string): Fault | undefined {
  const at = text.indexOf('{{', text.lastIndexOf('}}') + 1);
  return at >= 0 && /^\{\{\s*-?\s*[\w.]/.test(text.slice(at)) ? new Fault("Expected a closing '}}'", at) : undefined;
}

/** Where i18next's conventions differ from the usual ones. */
export const I18NEXT = {
  formats: ['number', 'currency', 'datetime', 'relativetime', 'list'],
  placeholder: (name: string): string => `{{${name}}}`,
  areForms,
  gather,
  withoutContext: (key: string): string | undefined =>
    key.includes('_') ? key.slice(0, key.lastIndexOf('_')) : undefined,
  spellings: (key: string, namespace: string | undefined): string[] =>
    namespace ? [`${namespace}:${key.slice(namespace.length + 1)}`] : [],
  faultIn,
};
