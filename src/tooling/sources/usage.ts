import type { Position } from '../../translate/message/error.js';

/** Stands in a key or a scope for a part that only the running program knows. */
export const ANY = '\0';

/** One place where the code asks for a key. */
export interface KeyUse {
  key: string;
  /** The scopes that the translator may have, each with its dot, or empty for none. */
  prefixes: readonly string[];
  /** Those that the option `ns` may name. */
  namespaces: readonly string[];
  /** Set if the translator was handed in from elsewhere, so that it may have any scope of the app's. */
  isScopeOpen: boolean;
  /** Set for `t.has`, which is how code asks about a key that may be absent. */
  isProbe: boolean;
  mayHaveContext: boolean;
  defaultMessage?: string;
  /** The defaults of single forms, by the end of their keys, such as `_other`. */
  formDefaults?: readonly (readonly [suffix: string, text: string])[];
  /** The library by whose rules the call has a default, unless those are this package's own. */
  defaultBy?: string;
  description?: string;
  position: Position;
}

/** A message that gets its key when the app is built. */
export interface GeneratedKey {
  /** What makes the key. */
  maker: string;
  position: Position;
}

export const whyUnknown = ({ maker, position: { file, line } }: GeneratedKey): string =>
  `The keys cannot be known, since they are made by ${maker} when the app is built, as at ${file}:${line}`;

/** What an app's code asks of its catalog. */
export interface Usage {
  uses: KeyUse[];
  /** Every scope that it opens. */
  scopes: Set<string>;
  /** Its other texts. */
  mentions: Set<string>;
  /** The names of the libraries that it imports. */
  libraries: Set<string>;
  /** The namespaces that it sets up for keys that name none. */
  defaultNamespaces: string[];
  /** Those that it sets up for keys that their own namespace lacks. */
  fallbackNamespaces: string[];
  /** The first message whose key the code does not show. */
  generated?: GeneratedKey;
  /** What was not read in full, and why. */
  notes: string[];
  /** The files that could not be read. */
  faults: { message: string; position: Position }[];
}
