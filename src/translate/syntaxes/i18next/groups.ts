import type { Values } from '../../message/model.js';
import type { Reading } from '../../message/scope.js';
import { spellingsOf } from '../../message/spellings.js';
import { isObject, merged } from '../../message/values.js';

type Group = Record<string, unknown>;

/** The keys in a group, less its path, as the first locale that has the group lists them. */
export function keysIn(path: string, { chain, settings }: Reading): string[] {
  for (const bundle of chain) {
    const keys = bundle.keys();
    for (const group of spellingsOf(path + '.', settings.defaultNamespace)) {
      const found = keys.filter((key) => key.startsWith(group));
      if (found.length) return found.map((key) => key.slice(group.length));
    }
  }
  return [];
}

/** Items are known only by their keys, so a group that starts at `0` is taken for an array. */
function withArrays(item: unknown): unknown {
  if (!isObject(item)) return item;
  const names = Object.keys(item);
  for (const name of names) (item as Group)[name] = withArrays(item[name]);
  return item[0] && !/\D/.test(names.join('')) ? names.map((name) => item[name]) : item;
}

/** The texts of `keys`, nested again as they were written. */
export function nest(keys: readonly string[], textOf: (key: string) => unknown): unknown {
  const root = merged<Values, Group>(undefined);
  for (const key of keys) {
    key.split('.').reduce((group: Group, name, i, names) => {
      if (!isObject(group[name])) group[name] = i < names.length - 1 ? merged(undefined) : textOf(key);
      return group[name] as Group;
    }, root);
  }
  return withArrays(root);
}
