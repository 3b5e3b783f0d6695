/** What `anyintl compile` writes, and the runtime reads. A later release must go on reading what an earlier one wrote. */
import type { Values } from '../message/model.js';
import type { Feature } from '../message/scope.js';
import type { Setup } from './bundle.js';
import type { CatalogOptions } from './types.js';

/** Messages in the model of `message/model.ts`, by key. A string is a message of nothing but text. */
export const MODEL_FORMAT = 1;
/** The same in fewer bytes. `unpack` turns it into the model. */
export const PACKED_FORMAT = 2;

/** What the module of one locale, or of one of its groups, exports. */
export interface CompiledModule {
  readonly format: number;
  readonly messages: Values;
  /** In a split catalog: the messages that stand in for those which it lacks, by the locale that they are written in. */
  readonly fallbacks?: Readonly<Record<string, Values>>;
  /** In a split catalog: what imports each of the locale's groups. */
  readonly groups?: Readonly<Record<string, () => Promise<unknown>>>;
}

/** What `anyintl compile` has worked out, so that an app need not carry the code and the tables for it. */
export interface CompiledIndex
  extends Pick<Setup, 'binding' | 'respell'>,
    Pick<CatalogOptions, 'messages' | 'fallbackLocale' | 'defaultNamespace'> {
  readonly features: readonly Feature[];
  /** The locales that serve a tag, best first. A tag that is not listed goes by its longest prefix that is. */
  readonly routes: Record<string, readonly string[]>;
  readonly rightToLeft: readonly string[];
  /** Where keys have other spellings. */
  readonly find?: (messages: Values | undefined, key: string) => unknown;
  /** What in a default message would mean something to the catalog's syntax, beside plain placeholders. */
  readonly signs?: RegExp;
}

export interface SplitIndex extends CompiledIndex {
  /** Each group, with the others that its messages refer to. The empty name is that of the rest. */
  readonly groups: Readonly<Record<string, readonly string[]>>;
  /** What a call may leave out before a key, such as a PO file's domain. */
  readonly impliedPrefixes?: readonly string[];
}
