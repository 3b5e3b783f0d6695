/** The little that the commands know of a syntax beyond the model: what its writers mean, and how they spell it. */
import type { Entry } from '../../translate/catalog/text-bundle.js';
import { Fault } from '../../translate/message/error.js';
import type { Choice, Message } from '../../translate/message/model.js';
import { formsIn } from '../parts.js';

interface Conventions {
  /** The formats that it has built in, to tell a slip of the pen from one of the app's own. */
  formats: readonly string[];
  placeholder(name: string): string;
  /** Whether entries that could be the forms of `stem` are meant as such. */
  areForms(stem: string, entries: readonly Entry[]): boolean;
  /** The choice among a key's forms, without the ways by which a call that does not suit them still gets a text. */
  asMeant(message: Message): Message;
  /** The key that this one would be a context of. */
  withoutContext(key: string): string | undefined;
  /** How else a call may write a key. */
  spellings(key: string, namespace: string | undefined): string[];
  /** A mistake that the syntax lets pass as text. */
  slipIn(text: string): Fault | undefined;
  /** Whether only a rule in the app's code can choose among these forms. */
  needsOwnRule(choice: Choice): boolean;
}

const USUAL: Conventions = {
  formats: ['number', 'date', 'time', 'plural', 'select', 'selectordinal'],
  placeholder: (name) => `{${name}}`,
  areForms: () => true,
  asMeant: (message) => message,
  withoutContext: () => undefined,
  spellings: () => [],
  slipIn: () => undefined,
  needsOwnRule: () => false,
};

function onlyForms(message: Message | null | undefined): Message {
  const choice = message?.[0] as Choice;
  const cases = choice.cases.map(([keyword, inner]) => [keyword, inner && formsIn(inner).slice(0, 1)] as const);
  return [{ ...choice, cases, absent: undefined }];
}

const I18NEXT: Conventions = {
  ...USUAL,
  formats: ['number', 'currency', 'datetime', 'relativetime', 'list'],
  placeholder: (name) => `{{${name}}}`,
  // `step_one` and `reason_other` are ordinary keys. Plural forms show the count, or come as a set.
  areForms(stem, entries) {
    const has = (key: string): boolean => entries.some((entry) => entry.key === key);
    const isOfSet = ({ key }: Entry): boolean =>
      key.endsWith('_plural')
        ? has(stem)
        : key !== stem && !key.endsWith('_other') && has(key.replace(/[a-z]+$/, 'other'));
    return entries.some((entry) => isOfSet(entry) || /\{\{[\s-]*count\b/.test(entry.text));
  },
  asMeant(message) {
    const choice = message[0] as Choice;
    if (choice.kind !== 'select') return onlyForms(message);
    const [ordinal, cardinal] = choice.cases.map(([, inner]) => onlyForms(inner));
    if (!formsIn(ordinal).some(({ key }) => /_ordinal_[a-z]+$/.test(key))) return cardinal;
    const hasCardinal = new Set(formsIn(cardinal).map(({ key }) => key)).size > 1;
    const cases = [['true', ordinal] as const, ...(hasCardinal ? [['other', cardinal] as const] : [])];
    return [{ ...choice, cases }];
  },
  withoutContext: (key) => (key.includes('_') ? key.slice(0, key.lastIndexOf('_')) : undefined),
  spellings: (key, namespace) => (namespace ? [`${namespace}:${key.slice(namespace.length + 1)}`] : []),
  slipIn(text) {
    const at = text.indexOf('{{', text.lastIndexOf('}}') + 1);
    return at >= 0 && /^\{\{\s*-?\s*[\w.]/.test(text.slice(at)) ? new Fault("Expected a closing '}}'", at) : undefined;
  },
};

const BY_SYNTAX = new Map<string, Conventions>([
  ['i18next', I18NEXT],
  ['vue', { ...USUAL, needsOwnRule: ({ cases }) => cases.length > 3 }],
  ['mf2', { ...USUAL, placeholder: (name) => `{$${name}}` }],
]);

export const conventionsOf = ({ source }: Entry): Conventions => BY_SYNTAX.get(source.syntax.name) ?? USUAL;
