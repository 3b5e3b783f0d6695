import type { PluralService } from './formatters.js';
import type { Message, Values } from './model.js';
import type { Feature } from './scope.js';

/** What a syntax may ask about the text that it reads. */
export interface TextContext {
  readonly key: string;
  readonly namespace?: string;
  /** Told of each run of text that apostrophes quote. */
  onQuote?(start: number, end: number): void;
}

/** What a syntax may ask about the locale whose forms it gathers. */
export interface FormsContext {
  readonly locale: string;
  /** Undefined where the key is absent or untranslated. */
  textOf(key: string): string | undefined;
  /** The first of `keys` that is translated, as the message of a case. */
  form(...keys: (string | false)[]): Message | null;
  /** The length of the array that holds the forms, or 0. */
  readonly arrayLength: number;
  /** A setting of the file, else of its locale's other files, else of what that inherits. */
  setting(name: string): string | undefined;
  /** The language's plural categories, in CLDR's order. */
  categories(type: PluralService): readonly string[];
  categoryOf(count: number): string;
}

/** A way to write messages. Its members are internal: an app only passes it on. */
export interface Syntax {
  readonly name: string;
  /**
   * Throws a `Fault` for a broken text.
   * @internal
   */
  parse(text: string, context: TextContext): Message;
  /**
   * The keys that an entry is a form of: `box` for `box_one`.
   * @internal
   */
  stemsOf?(key: string, isInArray: boolean): readonly string[] | undefined;
  /**
   * One choice among the forms of a stem. Undefined if they only look like forms.
   * @internal
   */
  gather?(stem: string, context: FormsContext): Message | undefined;
  /**
   * For files that name their syntax themselves, whatever the catalog's is.
   * @internal
   */
  recognize?(tree: Values, isLocale: (name: unknown) => unknown): { messages: Values; config: Values } | undefined;
  /**
   * What its messages and calls need, beyond what every catalog of texts has.
   * @internal
   */
  readonly feature?: Feature;
}
