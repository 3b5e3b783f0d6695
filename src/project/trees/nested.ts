/** Files whose groups of keys are nested as the keys' paths are. */
import { shorten, TranslationError } from '../../translate/message/error.js';
import type { Values } from '../../translate/message/model.js';
import type { Addition, Draft } from '../document.js';
import type { Place } from '../layout.js';
import { draftOf, type Insertion, isGroup, type Members, requireGroup, type Tree } from './tree.js';

/** A key that is a sentence has dots too. */
const IS_PATH = /^[^\s.]+(\.[^\s.]+)+$/;

/** Places new keys in a tree: in the deepest group that it has for each, and below that as the group's own keys are written. */
function planInsertions(root: Values, additions: readonly Addition[]): Insertion[] {
  const insertions = new Map<Values, Insertion & { nests: boolean }>();
  const nestsIn = (group: Values): boolean =>
    Object.values(group).some(isGroup) || (group !== root && !Object.keys(group).some((name) => IS_PATH.test(name)));
  const keys = new Set(additions.map(({ key }) => key));
  for (const { key, text, position } of additions) {
    const { group, path, rest } = deepestGroup(root, key);
    if (Object.hasOwn(group, rest)) {
      const reason = `'${shorten(key)}' cannot be added, since the catalog has a group of that name`;
      throw new TranslationError('duplicate-key', reason, position);
    }
    const insertion = insertions.get(group) ?? { path, members: new Map(), nests: nestsIn(group) };
    insertions.set(group, insertion);
    const names = insertion.nests && IS_PATH.test(rest) ? rest.split('.') : [rest];
    let { members } = insertion;
    // Below a name that is itself a message, the rest of the key stays flat.
    const isTaken = (): boolean =>
      (members === insertion.members && Object.hasOwn(group, names[0])) ||
      keys.has(key.slice(0, key.length - names.slice(1).join('.').length - 1));
    while (names.length > 1 && !isTaken()) {
      const name = names.shift() as string;
      if (!members.has(name)) members.set(name, new Map());
      members = members.get(name) as Members;
    }
    members.set(names.join('.'), text);
  }
  return [...insertions.values()];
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

/** The messages of a whole file, or those below its one top key. It asks the tree for them each time, and holds none. */
export function nestedDraft(tree: Tree, place: Place, top?: string): Draft {
  const above = top === undefined ? [] : [top];
  const messages = (): Values => (top === undefined ? requireGroup(tree) : ((requireGroup(tree)[top] ?? {}) as Values));
  return {
    ...draftOf(tree, place, {}, (key) => [...above, key].join('.')),
    get messages() {
      return messages();
    },
    add: (additions) =>
      tree.insert(planInsertions(messages(), additions).map((own) => ({ ...own, path: [...above, ...own.path] }))),
  };
}
