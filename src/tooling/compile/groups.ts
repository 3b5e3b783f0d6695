import { nearest } from '../../project/nearest.js';
import { fixedText } from '../../project/parts.js';
import type { Project } from '../../project/project.js';
import { UsageError } from '../../project/usage-error.js';
import { groupOf } from '../../translate/catalog/split/groups.js';
import type { Reference } from '../../translate/message/model.js';
import type { Messages } from './lower.js';

/** Each namespace, or where there are none, each top-level key that holds others. A sentence with a dot holds none. */
function naturalGroups({ documents }: Project, source: readonly Messages[]): Set<string> {
  const namespaces = new Set(documents.flatMap(({ namespace }) => namespace ?? []));
  if (namespaces.size) return namespaces;
  return new Set(
    source.flatMap((messages) => [...messages.keys()].flatMap((key) => /^[^\s.:]+(?=\.\S+$)/.exec(key) ?? [])),
  );
}

/** The groups that load on their own, in order. `source` has the messages of the source language. */
export function chooseGroups(project: Project, source: readonly Messages[], split: true | readonly string[]): string[] {
  const natural = naturalGroups(project, source);
  if (split === true) return [...natural].sort();
  const keys = source.flatMap((messages) => [...messages.keys()]);
  const listed = [...new Set(split.map((name) => name.replace(':', '.')))].sort();
  const empty = listed.find((name) => !natural.has(name) && !keys.some((key) => `${key}.`.startsWith(name + '.')));
  if (empty === undefined) return listed;
  const hint = natural.size ? `: did you mean "${nearest(empty, [...natural])}"?` : '';
  throw new UsageError(`"compile.split" has "${empty}", but no key begins with it${hint}`);
}

/** The groups that a reference looks into, as far as its key is written out. */
export function groupsReached(
  reference: Reference,
  groups: ReadonlySet<string>,
  has: (key: string) => boolean,
): string[] {
  const [first] = reference.key;
  const key = typeof first === 'string' ? first : '';
  const namespace = fixedText(reference.values.find(({ name }) => name === 'ns')?.message ?? []);
  const paths = [...reference.prefixes, ''].map((prefix) => prefix + key);
  const found = paths.findIndex(has);
  return [...(found < 0 ? paths : paths.slice(0, found + 1)), namespace ?? ''].map((path) => groupOf(groups, path));
}

/** A part of a file's name for each group, which no file system takes for that of another. */
export function fileNamesOf(groups: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    groups.map((group) => {
      const plain = group.replace(/[^\w-]+/g, '-').slice(0, 60);
      let name = plain;
      for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${plain}-${count}`;
      taken.add(name.toLowerCase());
      return [group, name];
    }),
  );
}
