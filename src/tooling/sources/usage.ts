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
  description?: string;
  position: Position;
}

/** What an app's code asks of its catalog. */
export interface Usage {
  uses: KeyUse[];
  /** Every scope that it opens. */
  scopes: Set<string>;
  /** Its other texts. */
  mentions: Set<string>;
  /** The files that could not be read. */
  faults: { message: string; position: Position }[];
}
