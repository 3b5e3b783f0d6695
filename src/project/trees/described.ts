/** Files in which each entry is an object that holds its text beside notes for translators. */
import type { Values } from '../../translate/message/model.js';
import { isObject } from '../../translate/message/values.js';
import type { Addition } from '../document.js';
import { isGroup, type Members, requireGroup, type Tree } from './tree.js';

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

/** Adds an object for each, with its text in `field` and its description in `note`. */
export function addDescribed(tree: Tree, additions: readonly Addition[], field: string, note: string): Buffer {
  const members: Members = new Map();
  for (const { key, text, description } of additions) {
    const fields: Members = new Map([[field, text]]);
    members.set(key, description ? fields.set(note, description) : fields);
  }
  return tree.insert([{ path: [], members }]);
}
