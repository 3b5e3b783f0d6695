import type { Fault } from './error.js';
import type { Formatters } from './formatters.js';
import type { Format, FormatOptions, Message, Part, Placeholder, Values } from './model.js';

export type Mode = 'text' | 'html' | 'rich';

/** A list only in a mode other than `text`. */
export type Output = string | unknown[];

/** Throws once references have pulled too much into one call. */
export interface Budget {
  longestArgument: number;
  spend(compiled: Compiled, lower: () => Message): void;
}

/** What one call brings beside its values. */
export interface Extras {
  readonly tags?: unknown;
  /** The values that choose a case, where they are not those that are shown. */
  readonly choosers?: Values;
  /** How many references lead to this message. */
  readonly depth?: number;
  budget?: Budget;
}

/** Undefined if the form that the values choose is untranslated. */
export type Render = (values: Values, extras: Extras) => Output | undefined;

/** Text that needs no values stays a string. */
export type Compiled = string | Render;

export type CustomFormat = (value: unknown, locale: string, options: FormatOptions) => unknown;

/** Throws for a value that it cannot show. */
export type Show = (value: unknown, values: Values) => unknown;

/** A call of `t`, or a reference. */
export interface Call {
  readonly key: string;
  /** That of the translator's scope. */
  readonly prefix: string;
  /** Whatever came after the key. */
  readonly values: unknown;
  readonly extras: Extras;
  readonly defaultText?: string;
}

/** What formats need to know. */
export interface Formatting {
  /** The locale of numbers and dates. */
  readonly reader: string;
  readonly settings: {
    readonly isolate?: boolean;
    readonly defaultNamespace?: string;
    readonly timeZone?: string;
    readonly pluralForms?: Readonly<Record<string, readonly string[]>>;
    readonly formats?: Readonly<Record<string, CustomFormat>>;
  };
  readonly formatters: Formatters;
  readonly features: Features;
}

/** A catalog as one reader sees it, in one mode. */
export interface Reading extends Formatting {
  readonly mode: Mode;
  readonly fallback: string;
  /** The locales that serve the reader, best first. */
  readonly chain: readonly { keys(): string[] }[];
  has(key: string): boolean;
  translate(call: Call): Output;
  /** What `translate` does where no syntax has conventions of its own. `keys` are tried in turn in each locale. */
  answer(call: Call, keys?: readonly string[]): Output;
  /** The same catalog and mode, for another reader. */
  readingFor(request: string): Reading;
}

/** What one message is compiled for. */
export interface Scope {
  readonly reading: Reading;
  /** The locale that the message is written in, for its plural rules. */
  readonly language: string;
  report(fault: Fault): void;
}

type PartOf<Kind, Any = Exclude<Part, string>> = Any extends { kind: infer Own }
  ? Kind extends Own
    ? Any
    : never
  : never;

/** Throws for options that the formatter refuses, which makes the message a broken one. */
export type BindFormat = (
  format: Format,
  formatting: Formatting,
  placeholder?: Pick<Placeholder, 'name' | 'formats'>,
) => Show;

/** The evaluator's abilities. It is handed them, so that a compiled catalog carries only those that it uses. */
export interface Features {
  readonly parts: { readonly [Kind in Exclude<Part, string>['kind']]?: (part: PartOf<Kind>, scope: Scope) => Render };
  /** By type. `adjustable` takes all the formats of a placeholder that is. */
  readonly formats: Readonly<Record<string, BindFormat>>;
  joinHtml(parts: readonly unknown[]): string;
  /** Reads a syntax's conventions out of a call, such as options among the values, and has `reading` answer it. */
  translate?(call: Call, reading: Reading): Output;
}

export type Feature = Partial<Features>;
