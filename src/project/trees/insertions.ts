import type { Default } from '../../tooling/extract/defaults.js';
import { shorten, TranslationError } from '../../translate/message/error.js';
import type { Values } from '../../translate/message/model.js';
import { isGroup } from './tree.js';

/** New members, in their order. */
export type Members = Map<string, string | Members>;

/** What is added to one group that the file already has. */
export interface Addition {
  path: readonly string[];
  members: Members;
}

/** A key that is a sentence has dots too. */
const IS_PATH = /^[^\s.]+(\.[^\s.]+)+$/;

/** Places new keys in a tree: in the deepest group that it has for each, and below that as the group's own keys are written. */
export function planAdditions(root: Values, defaults: readonly Default[]): Addition[] {
  const additions = new Map<Values, Addition & { nests: boolean }>();
  const nestsIn = (group: Values): boolean =>
    Object.values(group).some(isGroup) || (group !== root && !Object.keys(group).some((name) => IS_PATH.test(name)));
  const keys = new Set(defaults.map(({ key }) => key));
  for (const { key, text, position } of defaults) {
    const { group, path, rest } = deepestGroup(root, key);
    if (Object.hasOwn(group, rest)) {
      const reason = `'${shorten(key)}' cannot be added, since the catalog has a group of that name`;
      throw new TranslationError('duplicate-key', reason, position);
    }
    const addition = additions.get(group) ?? { path, members: new Map(), nests: nestsIn(group) };
    additions.set(group, addition);
    const names = addition.nests && IS_PATH.test(rest) ? rest.split('.') : [rest];
    let { members } = addition;
    // Below a name that is itself a message, the rest of the key stays flat.
    const isTaken = (): boolean =>
      (members === addition.members && Object.hasOwn(group, names[0])) ||
      keys.has(key.slice(0, key.length - names.slice(1).join('.').length - 1));
    while (names.length > 1 && !isTaken()) {
      const name = names.shift() as string;
      if (!members.has(name)) members.set(name, new Map());
      members = members.get(name) as Members;
    }
    members.set(names.join('.'), text);
  }
  return [...additions.values()];
}

function deepestGroup(root: Values, key: string): { group: Values; path: string[]; rest: string } {
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const name = key.slice(0, dot);
    const inner = Object.hasOwn(root, name) && root[name];
    if (!isGroup(inner)) continue;
    const found = deepestGroup(inner, key.slice(dot + 1));
    return { ...found, path: [name, ...found.path] };
  }
  return { group: root, path: [], rest: key };
}
