/** The message model. Each syntax parses into it, and compile.ts evaluates it. */

export type SyntaxName = 'icu' | 'i18next' | 'translated';
export type Values = Readonly<Record<string, unknown>>;
export type FormatOptions = Readonly<Record<string, unknown>>;
export type FormatName = 'NumberFormat' | 'DateTimeFormat' | 'RelativeTimeFormat' | 'ListFormat';

export type Message = readonly Part[];
export type Part = string | Placeholder | Choice | Tag | Reference;

export interface Placeholder {
  kind: 'value';
  name: string;
  /** What is shown when the value is missing. */
  source: string;
  offset: number;
  format?: FormatName;
  options?: FormatOptions;
  /** Set for `#`: the plural's offset. */
  subtract?: number;
  /** Whether `formatParams` among the values may add options, as in i18next. */
  adjustable?: boolean;
}

export interface Choice {
  kind: 'select' | 'cardinal' | 'ordinal';
  name: string;
  offset: number;
  subtract: number;
  /** By keyword or `=n`. There is always an `other`. */
  cases: (readonly [keyword: string, message: Message])[];
}

export interface Tag {
  kind: 'tag';
  name: string;
  /** The markup as written, shown when there is no function for the tag. */
  open: string;
  close: string;
  children: Message;
}

export interface Reference {
  kind: 'reference';
  key: Message;
  offset: number;
  values: readonly Argument[];
}

/** A value that a reference passes on: a message to fill in, or else a constant. */
export interface Argument {
  name: string;
  message?: Message;
  constant?: unknown;
}

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
