import type { Expression } from './names.js';

/** What is known of an expression that is, or may be, a translator or one of its methods. */
export interface Translator {
  prefixes: readonly string[];
  /** Set if it was handed in from elsewhere, so that only its name tells what it is. */
  isScopeOpen?: boolean;
  /** Set if it is one only if another module exports one under this name. */
  imported?: string;
  /** Set if it has messages of its own beside the catalog's. */
  hasOwnMessages?: boolean;
  method?: Method;
}

/** What a method does with a key: show its message, ask whether it exists, take all below it, or open it as a scope. */
export type Method = 'show' | 'probe' | 'group' | 'scope';

export const UNSCOPED: Translator = { prefixes: [''] };
export const OPEN: Translator = { prefixes: [''], isScopeOpen: true };

export const isTranslatorName = (name: string | undefined): boolean => name === 't' || name === '$t';

/** For a scope that may not be one, or may not be the only place where a key is looked up. */
export const orUnscoped = (translator: Translator): Translator => ({
  ...translator,
  prefixes: [...new Set([...translator.prefixes, ''])],
});

export interface Translators {
  /** The translator that an expression is, if it is one. */
  at(expression: Expression): Translator | undefined;
  /** `parent`, within the scope that an expression names. */
  scoped(parent: Translator, scope: Expression | undefined): Translator;
}
