import type { Entry } from '../../translate/catalog/text-bundle.js';
import { Fault } from '../../translate/message/error.js';
import type { Choice } from '../../translate/message/model.js';
import type { Syntax } from '../../translate/message/syntax.js';
import { I18NEXT } from './i18next.js';

/** The little that the tools know of a syntax beyond the model: what its writers mean, and how they spell it. */
interface Conventions {
  /** The formats that it has built in, to tell a typo from one of the app's own. */
  formats: readonly string[];
  placeholder(name: string): string;
  /** Whether entries that could be the forms of `stem` are meant as such. */
  areForms(stem: string, entries: readonly Entry[]): boolean;
  /** The choice among a key's forms as they are written, where the runtime's also serves calls that do not suit them. */
  gather?: Syntax['gather'];
  /** The key that this one would be a context of. */
  withoutContext(key: string): string | undefined;
  /** How else a call may write a key. */
  spellings(key: string, namespace: string | undefined): string[];
  /** A fault that the syntax lets pass as text. */
  faultIn(text: string): Fault | undefined;
  /** Whether only a rule in the app's code can choose among these forms. */
  needsOwnRule(choice: Choice): boolean;
}

const USUAL: Conventions = {
  formats: ['number', 'date', 'time', 'plural', 'select', 'selectordinal'],
  placeholder: (name) => `{${name}}`,
  areForms: () => true,
  withoutContext: () => undefined,
  spellings: () => [],
  faultIn: () => undefined,
  needsOwnRule: () => false,
};

function icuChoiceIn(text: string): Fault | undefined {
  const at = text.search(/\{\s*\w+\s*,\s*(plural|select|selectordinal)\s*,/);
  return at < 0
    ? undefined
    : new Fault("This is shown as it is written: a plural or select needs the syntax 'icu'", at);
}

/** `kinds.other` and `steps.one` are ordinary keys. Plural forms show the count, or come as a set. */
function areRailsForms(stem: string, entries: readonly Entry[]): boolean {
  const isSet = entries.length > 1 && entries.some(({ key }) => key === `${stem}.other`);
  return isSet || entries.some(({ text }) => /[{<]count[}>]/.test(text));
}

const BY_SYNTAX = new Map<string, Conventions>([
  ['i18next', { ...USUAL, ...I18NEXT }],
  ['vue', { ...USUAL, needsOwnRule: ({ kind, cases }) => kind === 'rule' && cases.length > 3 }],
  ['rails', { ...USUAL, placeholder: (name) => `%{${name}}`, areForms: areRailsForms }],
  ['plain', { ...USUAL, faultIn: icuChoiceIn }],
  ['mf2', { ...USUAL, placeholder: (name) => `{$${name}}` }],
]);

export const conventionsOf = ({ source }: Entry): Conventions => BY_SYNTAX.get(source.syntax.name) ?? USUAL;
