import type { Position, TranslationError } from '../message/error.js';
import type { Binding, Formatters } from '../message/formatters.js';
import type { Message } from '../message/model.js';
import type { Features } from '../message/scope.js';
import { spellingsOf } from '../message/spellings.js';

export type Report = (error: TranslationError) => void;

/** All the messages of one locale. */
export interface Bundle {
  readonly locale: string;
  /** Is another number after its messages have changed. */
  readonly revision?: number;
  has(key: string): boolean;
  keys(): string[];
  /** Throws a `Fault` for a broken one. */
  message(key: string, formatters: Formatters): Message;
  locate?(key: string, offset?: number): Position | undefined;
}

/** Where a catalog's messages come from, and what it formats them with. Each entry point brings its own. */
export interface Setup {
  readonly binding: Binding;
  readonly features: Features;
  /** In the order in which the locales were first named. */
  readonly bundles: readonly Bundle[];
  /** Returns what adds messages to a locale. One that is lazy is listed at once. */
  open(locale: string, report: Report, isLazy: boolean, syntax: unknown): (messages: unknown) => void;
  /** The tag for a name under which messages are given. */
  toLocale(name: string): string | undefined;
  /** Brings a platform's name for a locale near enough to a tag for `leadingTag`. */
  respell?(name: string): string;
  /** Where a reader of `tag` looks, best first. Empty if nothing suits. `fallback` is given if its chain is to follow. */
  chainFor(tag: string, fallback?: string): Bundle[];
  /** Reads a default message that a call brings. */
  parse(text: string, report: Report): Message;
  isRightToLeft(locale: string): boolean;
}

export function spellingIn(bundle: Pick<Bundle, 'has'>, key: string, defaultNamespace?: string): string | undefined {
  return bundle.has(key) ? key : spellingsOf(key, defaultNamespace).find((spelling) => bundle.has(spelling));
}
