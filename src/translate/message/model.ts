/**
 * The message model: plain data, into which every syntax lowers all that is its own. `anyintl compile` writes it out,
 * so a field never changes its meaning within one version of that format.
 */

export type Values = Readonly<Record<string, unknown>>;
export type FormatOptions = Readonly<Record<string, unknown>>;

export type Message = readonly Part[];
export type Part = string | Placeholder | Count | Choice | Tag | Reference | Form | Flaw | Opaque;

/** What reads one of a call's values. */
export interface Input {
  /** A value by position is named by its index, from 0. */
  name: string;
  /** The name to try when the call has no value `name`. */
  alias?: string;
  /** Where it stands in the message's text. */
  offset?: number;
}

export interface Placeholder extends Input {
  kind: 'value';
  /** What is shown when the value is missing. Default: `{name}`. */
  source?: string;
  /** Each is applied to the result of the one before. */
  formats?: readonly Format[];
  /** Whether the call may add to the formats' options, as in i18next. */
  isAdjustable?: boolean;
}

export interface Format {
  /** `number`, `date`, `relative`, `list`, `custom`, or one that a syntax brings. */
  type: string;
  options?: FormatOptions;
  /** Of a custom format: its name in the catalog's option `formats`, and what serves if that has none. */
  name?: string;
  otherwise?: Format;
}

/** `#`: the count of the plural around it, less that plural's offset. */
export interface Count extends Input {
  kind: 'count';
  subtract?: number;
}

/** A case whose message is null is untranslated, and so is a value with no case at all: the next locale answers. */
export type Case = readonly [keyword: string, message: Message | null];

export interface Choice extends Input {
  kind: 'select' | 'cardinal' | 'ordinal' | 'rule';
  /** By keyword, by `=n` or by the result of `rule`. `other` takes what is left, and a value that is missing. */
  cases: readonly Case[];
  subtract?: number;
  rule?: Expression;
  /** Makes the value optional: this is shown without it, and nothing is reported. */
  absent?: Message | null;
}

export type Operator =
  '?' | '|' | '&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%' | ':' | 'in';

/** Arithmetic on the count `n`. parts/rule.ts says what each operator means. */
export type Expression = number | 'n' | readonly [Operator, ...Expression[]];

export interface Tag {
  kind: 'tag';
  name: string;
  /** The markup as written, shown when there is no function for the tag. */
  open: string;
  close: string;
  children: Message;
}

/** Another message, as the same reader would get it. */
export interface Reference {
  kind: 'reference';
  key: Message;
  /** Tried in turn before the key, until one leads to a message. */
  prefixes: readonly string[];
  values: readonly Argument[];
  /** The message, if the key has none. */
  defaultText?: string;
  /** Applied to its text. */
  formats?: readonly Format[];
  offset?: number;
}

/** A value that a reference passes on: a message to fill in, or else a constant. */
export interface Argument {
  name: string;
  message?: Message;
  constant?: unknown;
}

/** The text of another entry of the same locale, such as `box_one`. It is the whole of a case. */
export interface Form {
  kind: 'form';
  key: string;
  message: Message;
}

/** Something that the message asks for and does not get. It is reported, and the rest of the message is shown. */
export interface Flaw {
  kind: 'flaw';
  reason: string;
  offset?: number;
  /** Set if it stands for a whole form that is broken, which leaves nothing to show. */
  breaks?: 'syntax' | 'limit';
}

/** A whole message of MessageFormat 2, which its own library formats. The lists are for tools. */
export interface Opaque {
  kind: 'opaque';
  text: string;
  variables: readonly { name: string; type?: 'number' | 'date' }[];
  tags: readonly string[];
}

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
