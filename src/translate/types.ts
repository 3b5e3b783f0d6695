import type { TranslationError } from './error.js';
import type { SyntaxName } from './model.js';
import type { LocaleRequest } from './tags.js';

/** Texts by key, flat or nested, or a file of the `translated` syntax. */
export type MessageTree = object;
export type MessageSource = MessageTree | (() => MessageTree | PromiseLike<MessageTree>);

/** Without the type that `anyintl types` writes, any key goes with any values. */
// The index sheds the alias, which an app's declarations could not name.
export type AnyMessages = [Record<string, object | undefined>][0];

export interface CatalogOptions {
  /** By locale. A function is called by `load`. */
  messages?: Readonly<Record<string, MessageSource>>;
  /** Default: `en`. */
  fallbackLocale?: string;
  /** Default: `icu`. */
  syntax?: SyntaxName;
  /** The current locale. Default: that of the host. */
  locale?: LocaleRequest;
  timeZone?: string;
  /** Default: a warning, once for each error. Throw from it to make the catalog strict. */
  onError?: (error: TranslationError) => void;
}

type Key<Messages> = keyof Messages & string;
/** A message needs no values if its type allows `undefined`. Any extra ones are harmless then. */
type ValuesOf<Needed> = undefined extends Needed
  ? [values?: [Needed] extends [undefined] ? object : Needed]
  : [values: Needed];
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

export interface Translate<Messages = AnyMessages> {
  <K extends Key<Messages>>(key: K, ...values: ValuesOf<Messages[K]>): string;
  /** One string for each key. */
  <K extends Key<Messages>>(keys: readonly K[], ...values: ValuesOfAll<Messages[K]>): string[];
}

/** Lets `{ a: (children) => … }` go without annotations. */
type RichValues<Node> = Readonly<
  Record<
    string,
    ((children: (string | Node)[]) => unknown) | string | number | bigint | boolean | object | null | undefined
  >
>;

/** Where a message shows a value as text, `t.rich` also takes an object, such as an element. */
type WithNodes<Needed> = Needed extends object
  ? { [Name in keyof Needed]: string | bigint extends Needed[Name] ? Needed[Name] | object : Needed[Name] }
  : Needed;

export interface Translator<Messages = AnyMessages> extends Translate<Messages> {
  /** Strings, and whatever the tag functions return. */
  rich<K extends Key<Messages>, Node = unknown>(
    key: K,
    ...values: string extends keyof Messages ? [values?: RichValues<Node>] : ValuesOf<WithNodes<Messages[K]>>
  ): (string | Node)[];
  /** Keeps the message's markup, and escapes every value. */
  readonly html: Translate<Messages>;
  has(key: string): boolean;
  /** The first of the requested locales that the catalog serves, else the fallback. */
  readonly locale: string;
}
