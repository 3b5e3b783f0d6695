import { TranslationError } from '../../translate/message/error.js';
import type { Values } from '../../translate/message/model.js';
import { isObject } from '../../translate/message/values.js';
import type { Draft, Place, Tree } from '../document.js';
import { languageOf, localeOfName } from '../locale-name.js';

export const isGroup = (value: unknown): value is Values => isObject(value) && !Array.isArray(value);

export function requireGroup(tree: Tree): Values {
  if (isGroup(tree.root)) return tree.root;
  throw new TranslationError('invalid-file', 'Expected an object of messages', tree.locate(''));
}

/** Messages that stand in a file at the dotted path that `pathOf` gives for their key. */
export function draftOf(tree: Tree, place: Place, messages: Values, pathOf = (key: string): string => key): Draft {
  const skipped = place.namespace ? place.namespace.length + 1 : 0;
  return { ...place, messages, locate: (key, offset) => tree.locate(pathOf(key.slice(skipped)), offset) };
}

/** The messages of a file whose one top key is its locale, or at least its language. */
export function belowLocale(tree: Tree, place: Place): Draft | undefined {
  const root = requireGroup(tree);
  const [top, ...others] = Object.keys(root);
  const named = top !== undefined && !others.length && localeOfName(top);
  if (!named || languageOf(named) !== languageOf(place.locale)) return undefined;
  const messages = root[top] ?? {};
  return isGroup(messages) ? draftOf(tree, place, messages, (key) => `${top}.${key}`) : undefined;
}

/**
 * The texts of a file in which each entry holds its text in `field`, or is untranslated and has nothing but `notes`.
 * One entry at least has no other key, since `{ types: { string, number } }` is an ordinary group.
 */
export function textsIn(tree: Tree, field: string, notes: RegExp): Values | undefined {
  const texts: Record<string, unknown> = Object.create(null);
  let isShaped = false;
  for (const [key, entry] of Object.entries(requireGroup(tree))) {
    // It is there for editors.
    if (key === '$schema') continue;
    if (!isGroup(entry)) return undefined;
    const hasText = typeof entry[field] === 'string';
    const hasOnlyNotes = Object.keys(entry).every((name) =>
      name === field ? !isObject(entry[name]) : notes.test(name),
    );
    if (!hasText && !hasOnlyNotes) return undefined;
    isShaped ||= hasText && (hasOnlyNotes || field === 'defaultMessage');
    texts[key] = hasText ? entry[field] : '';
  }
  return isShaped ? texts : undefined;
}
