import type { TranslationError } from '../message/error.js';
import type { Syntax } from '../message/syntax.js';
import type { LocaleRequest } from './requests.js';

export type SyntaxName = 'icu' | 'i18next' | 'translated';

/** One of the built-in syntaxes by its name, or one that was imported. */
export type SyntaxChoice = SyntaxName | Syntax;

/** Texts by key, flat or nested, or a file of the `translated` syntax. */
export type MessageTree = object;
export type MessageSource = MessageTree | (() => MessageTree | PromiseLike<MessageTree>);

/** Without the type that `anyintl types` writes, any key goes with any values. */
// The index sheds the alias, which an app's declarations could not name.
export type AnyMessages = [Record<string, object | undefined>][0];

declare global {
  /** Each compiled catalog adds its messages here, under a name of its own, which types `anyintl/react`. */
  interface AnyintlCatalogs {}
}

export type RegisteredMessages = [keyof AnyintlCatalogs] extends [never]
  ? AnyMessages
  : AllOf<AnyintlCatalogs[keyof AnyintlCatalogs]>;

export interface CatalogOptions {
  /** By locale. A function is called by `load`. */
  messages?: Readonly<Record<string, MessageSource>>;
  /** Default: `en`. */
  fallbackLocale?: string;
  /** Default: `icu`. */
  syntax?: SyntaxChoice;
  /** Where a key with no namespace is looked up. Default: `translation`. */
  defaultNamespace?: string;
  /** For the syntax `vue`: by locale, what the forms of `a | b | c | d` stand for, such as `['=0 one few many']`. */
  pluralForms?: Readonly<Record<string, readonly string[]>>;
  /** The current locale. Default: that of the host. */
  locale?: LocaleRequest;
  timeZone?: string;
  /** Default: a warning, once for each error. Throw from it to make the catalog strict. */
  onError?: (error: TranslationError) => void;
  /** The app's own formats, for `{x, shout}` and `{{x, shout}}`. */
  formats?: Readonly<Record<string, FormatFunction>>;
  /** A key that no locale has is itself the message. */
  keyIsDefault?: boolean;
  /** Wraps text values in U+2068 and U+2069, so that they cannot reorder the message. */
  isolate?: boolean;
}

// The type of a method lets a format declare the kind of value that it takes.
type FormatFunction = {
  format(value: unknown, locale: string, options: Readonly<Record<string, unknown>>): unknown;
}['format'];

/** A key with the text to show where no locale has it. */
export interface MessageDescriptor {
  id?: string;
  defaultMessage?: string;
  description?: unknown;
}

export type Key<Messages> = keyof Messages & string;
/** `keyof Messages`, for use in a condition. TypeScript 5 would list the keys anew for every call, but remembers this. */
type KeysOf<Messages> = [Messages] extends [unknown] ? keyof Messages : never;
/** `Messages[K]`. Written so, the compiler would hold each call's values against those of every key before it knows `K`. */
type NeededBy<Messages, K> = [K] extends [infer Known]
  ? Known extends KeysOf<Messages>
    ? Messages[Known]
    : never
  : never;
/** A message needs no values if its type allows `undefined`. Any extra ones are harmless then. */
export type ValuesOf<Needed> = undefined extends Needed
  ? [values?: [Needed] extends [undefined] ? object : WithOptions<NonNullable<Needed>>]
  : [values: WithOptions<Needed>];
/** i18next takes its options among the values. With `replace`, the values may stand in there. */
type WithOptions<Needed> =
  Needed | (Needed & CallOptions) | (object & Partial<Needed> & CallOptions & { replace: object & Partial<Needed> });
type CallOptions = {
  ns?: string | readonly string[];
  lng?: string;
  context?: string | number;
  ordinal?: boolean;
  formatParams?: Readonly<Record<string, object>>;
  [form: `defaultValue${string}`]: string | undefined;
};
type AllOf<Union> = (Union extends object ? (values: Union) => void : never) extends (values: infer All) => void
  ? All
  : never;
type ValuesOfAll<Needed> = undefined extends Needed
  ? [Exclude<Needed, undefined>] extends [never]
    ? [values?: object]
    : object extends Needed
      ? [values?: object]
      : [values: AllOf<Needed>]
  : [values: AllOf<Needed>];

/** `K` is most often no key at all, which the compiler sees sooner in the messages than in the list of their keys. */
type ValuesAt<All, K> = [K] extends [infer Known]
  ? Known extends string
    ? All extends Record<Known, infer Needed>
      ? ValuesOf<Needed>
      : [unknownKey: never]
    : [values: unknown]
  : never;
/** Only a message of vue's takes its count under either name. */
type CountFor<Needed> = { count: number } | { n: number } extends Needed ? number : never;
type Extra = Readonly<Record<string, unknown>>;

/** `All` are the messages of the whole catalog, which a call in i18next's syntax can reach from any scope. */
export interface Translate<Messages = AnyMessages, All = Messages> {
  // These three come first: a call that fails one of the others is held against the values of every key.
  /** With i18next's syntax, a key may name another namespace than that of the scope. */
  <K extends string>(key: K extends `${string}:${string}` ? K : never, ...values: ValuesAt<All, K>): string;
  /** So may the option `ns`. */
  <K extends string, Namespace extends string>(
    key: K,
    options: { ns: Namespace | readonly Namespace[] } & ValuesAt<All, `${Namespace}:${K}`>[0],
  ): string;
  /** A message that brings its own text need not be in the catalog yet. */
  <K extends string>(key: K extends KeysOf<Messages> ? never : K, options: { defaultValue: string } & Extra): string;
  <K extends Key<Messages>>(key: K, ...values: ValuesOf<NeededBy<Messages, K>>): string;
  <K extends string>(message: Described<Messages, K>, ...values: DescribedValues<Messages, K>): string;
  /** With i18next's syntax, a default may come second. */
  <K extends Key<Messages>>(key: K, defaultValue: string, ...values: ValuesOf<NeededBy<Messages, K>>): string;
  /** With vue-i18n's syntax, the count may stand for the values. */
  <K extends Key<Messages>>(key: K, count: CountFor<NeededBy<Messages, K>>): string;
  /** One string for each key. */
  <K extends Key<Messages>>(keys: readonly K[], ...values: ValuesOfAll<NeededBy<Messages, K>>): string[];
}

/** A message that brings its own text need not be in the catalog yet. */
type Described<Messages, K> = MessageDescriptor & ({ id?: K; defaultMessage: string } | { id: K & Key<Messages> });
type DescribedValues<Messages, K> = K extends KeysOf<Messages> ? ValuesOf<NeededBy<Messages, K>> : [values?: object];

/** Each group of keys: `a` and `a.b` for `a.b.c`. */
type GroupsOf<K> = K extends `${infer Group}.${infer Rest}` ? Group | `${Group}.${GroupsOf<Rest>}` : never;
export type ScopeOf<Messages> = string extends KeysOf<Messages> ? string : GroupsOf<keyof Messages>;
type KeysBelow<K, Group extends string> = K extends `${Group}.${infer Rest}` ? Rest : never;
// The compiler would work out the keys of a mapped type with `as` anew for every call.
export type Scoped<Messages, Group extends string> =
  string extends KeysOf<Messages>
    ? Messages
    : {
        [K in KeysBelow<keyof Messages, Group>]: NeededBy<Messages, `${Group}.${K}`>;
      };

type IsUnion<Member, Whole = Member> = Member extends unknown ? ([Whole] extends [Member] ? false : true) : never;

/** A scope that is written out must be one of the catalog's. */
export type ScopeName<Messages, Group extends string> = string extends Group
  ? Group
  : Group extends ScopeOf<Messages>
    ? Group
    : ScopeOf<Messages>;

/** Of a scope that only the running program knows, any key goes. Joining the keys of all would exhaust the compiler. */
export type InScope<Messages, Group extends string, All = Messages> = string extends Group
  ? Translator
  : true extends IsUnion<Group>
    ? Translator
    : Translator<Scoped<Messages, Group>, All>;

export type TagFunctions<Node> = Readonly<Record<string, (children: (string | Node)[]) => unknown>>;

/** Lets `{ a: (children) => … }` go without annotations. */
type RichValues<Node> = Readonly<
  Record<
    string,
    ((children: (string | Node)[]) => unknown) | string | number | bigint | boolean | object | null | undefined
  >
>;

/** Where a message shows a value as text, `t.rich` also takes an object, such as an element. */
export type WithNodes<Needed> = Needed extends object
  ? { [Name in keyof Needed]: string | bigint extends Needed[Name] ? Needed[Name] | object : Needed[Name] }
  : Needed;

export interface Translator<Messages = AnyMessages, All = Messages> extends Translate<Messages, All> {
  /** With i18next's syntax, the texts of a whole group: nested as they were written, or an array's joined into one. */
  <Group = unknown>(group: ScopeOf<Messages>, options: { returnObjects: true; [name: string]: unknown }): Group;
  (group: ScopeOf<Messages>, options: { joinArrays: string; [name: string]: unknown }): string;
  /** Strings, and whatever the tag functions return. */
  rich<K extends Key<Messages>, Node = unknown>(
    key: K,
    ...values: string extends KeysOf<Messages>
      ? [values?: RichValues<Node>]
      : ValuesOf<WithNodes<NeededBy<Messages, K>>>
  ): (string | Node)[];
  /** With the tags apart from the values, so that both may have the same name. */
  rich<K extends string, Node = unknown>(
    message: (K & Key<Messages>) | Described<Messages, K>,
    values: string extends KeysOf<Messages>
      ? object | undefined
      : K extends KeysOf<Messages>
        ? ValuesOf<WithNodes<NeededBy<Messages, K>>>[0]
        : object | undefined,
    tags?: TagFunctions<Node>,
  ): (string | Node)[];
  rich<K extends string, Node = unknown>(
    message: Described<Messages, K>,
    ...values: DescribedValues<Messages, K>
  ): (string | Node)[];
  /** Keeps the message's markup, and escapes every value. */
  readonly html: Translate<Messages, All>;
  has(key: string): boolean;
  /** The first of the requested locales that the catalog serves, else the fallback. */
  readonly locale: string;
  /** The direction in which that locale's messages are written. */
  readonly dir: 'ltr' | 'rtl';
  /** Differs whenever this translator's texts may have changed, and not when another language arrives. */
  readonly revision: string;
  /** A translator for the keys of one group: `t.scope('cart')('items')` is `t('cart.items')`. */
  scope<Group extends string>(group: ScopeName<Messages, Group>): InScope<Messages, Group, All>;
}

type ValuesProp<Needed> = undefined extends Needed
  ? { values?: [Needed] extends [undefined] ? object : Needed }
  : { values: Needed };

/** What a binding's `Trans` takes beside the key. A message that brings its own text need not be in the catalog yet. */
export type MessageProps<Messages, K> =
  K extends KeysOf<Messages>
    ? { defaultMessage?: string } & ValuesProp<WithNodes<NeededBy<Messages, K>>>
    : { defaultMessage: string; values?: object };
