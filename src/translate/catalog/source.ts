import { type Position, shorten, TranslationError } from '../message/error.js';
import { MAX_GROUP_LENGTH } from '../message/limits.js';
import type { Values } from '../message/model.js';
import type { Syntax } from '../message/syntax.js';
import { isObject, merged } from '../message/values.js';
import type { Report } from './bundle.js';
import { normalizeTag } from './names.js';

/** One file or object of messages. */
export interface Source {
  messages: Values;
  syntax: Syntax;
  /** The file's settings: `inherit`, `default`, and those that its syntax asks for. */
  config?: Values;
  namespace?: string;
  /** Where a key is, or the character at `offset` of its text. */
  locate?(key: string, offset?: number): Position;
}

/** A tree of messages is in `syntax`, unless one of `others` recognizes it as its own. */
export function toSource(tree: Values, syntax: Syntax, others: readonly Syntax[]): Source {
  for (const other of others.concat(syntax)) {
    const recognized = other.recognize?.(tree, normalizeTag);
    if (recognized) return merged(recognized, { syntax: other });
  }
  return { messages: tree, syntax };
}

/**
 * Visits every text under its dotted key, with the length of the array that holds it, or 0. It stops at a group whose
 * key is too long.
 */
export function forEachText(
  source: Source,
  visit: (key: string, text: string, arrayLength: number) => void,
  refuse: Report,
): void {
  const walk = (group: Values, prefix: string): void => {
    const arrayLength = prefix && Array.isArray(group) ? group.length : 0;
    for (const name of Object.keys(group)) {
      const value = group[name];
      // V8 keeps a sum of strings in pieces, which every later look-up of the key would have to follow.
      const key = prefix ? [prefix, name].join('') : name;
      if (!isObject(value)) {
        if (typeof value !== 'function') visit(key, String(value ?? ''), arrayLength);
      } else if (key.length > MAX_GROUP_LENGTH) {
        const reason = `Over the limit of ${MAX_GROUP_LENGTH} characters in the key of the group '${shorten(key)}'`;
        throw new TranslationError('limit', reason, merged({ key }, source.locate?.(key)));
      } else walk(value, key + '.');
    }
  };
  try {
    walk(source.messages, source.namespace ? source.namespace + '.' : '');
  } catch (error) {
    refuse(error as TranslationError);
  }
}
