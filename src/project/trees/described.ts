/** Files in which each entry is an object that holds its text beside notes for translators. */
import { MAX_GROUP_LENGTH } from '../../translate/message/limits.js';
import type { Values } from '../../translate/message/model.js';
import { isObject } from '../../translate/message/values.js';
import type { Addition } from '../document.js';
import { isGroup, type Members, requireGroup, type Tree } from './tree.js';

/**
 * The texts of a file in which each entry holds its text in `field`, or is untranslated and has nothing but `notes`.
 * One entry at least has no other key, since `{ types: { string, number } }` is an ordinary group.
 */
export function textsIn(tree: Tree, field: string, notes: RegExp, mayNest = false): Values | undefined {
  const texts: Record<string, unknown> = Object.create(null);
  let isShaped = false;
  const takeAll = (group: Values, prefix: string): boolean =>
    Object.entries(group).every(([name, entry]) => (!prefix && isSetting(name, entry)) || take(prefix + name, entry));
  function take(key: string, entry: unknown): boolean {
    if (!isGroup(entry)) return false;
    const hasText = typeof entry[field] === 'string';
    const hasOnlyNotes = Object.keys(entry).every((name) =>
      name === field ? !isObject(entry[name]) : notes.test(name),
    );
    const holdsEntries = Object.values(entry).some((inner) => isGroup(inner) && field in inner);
    if (!hasText && (!hasOnlyNotes || (mayNest && holdsEntries)))
      return mayNest && key.length <= MAX_GROUP_LENGTH && takeAll(entry, key + '.');
    isShaped ||= hasText && (hasOnlyNotes || field === 'defaultMessage');
    texts[key] = hasText ? entry[field] : '';
    return true;
  }
  return takeAll(requireGroup(tree), '') && isShaped ? texts : undefined;
}

/** What stands at the top of a file for an editor, or for Smartling. */
export const isSetting = (name: string, value: unknown): boolean =>
  name === '$schema' || (name === 'smartling' && isGroup(value) && 'translate_paths' in value);

/** Adds an object for each, with its text in `field` and its description in `note`. */
export function addDescribed(tree: Tree, additions: readonly Addition[], field: string, note: string): Buffer {
  const members: Members = new Map();
  for (const { key, text, description } of additions) {
    const fields: Members = new Map([[field, text]]);
    members.set(key, description ? fields.set(note, description) : fields);
  }
  return tree.insert([{ path: [], members }]);
}
