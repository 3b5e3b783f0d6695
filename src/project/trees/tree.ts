import { type Position, TranslationError } from '../../translate/message/error.js';
import type { Values } from '../../translate/message/model.js';
import { isObject } from '../../translate/message/values.js';
import type { Draft } from '../document.js';
import type { Place } from '../layout.js';
import { languageOf, localeOfName } from '../locale-name.js';

/** New members of a group, in their order. */
export type Members = Map<string, string | Members>;

/** What is added to one group that a file already has. */
export interface Insertion {
  path: readonly string[];
  members: Members;
}

/** A file of nested values, in JSON or YAML. */
export interface Tree {
  readonly path: string;
  readonly root: unknown;
  /** Where a dotted key, or a character of its text, stands. */
  locate(key: string, offset?: number): Position;
  /** The file's bytes with more members. Everything else stays as it is. */
  insert(insertions: readonly Insertion[]): Buffer;
}

export const isGroup = (value: unknown): value is Values => isObject(value) && !Array.isArray(value);

export function requireGroup(tree: Tree): Values {
  const { root } = tree;
  if (isGroup(root)) return root;
  throw new TranslationError('invalid-file', 'Expected an object of messages', tree.locate(''));
}

/** Messages that stand in a file at the dotted path that `pathOf` gives for their key. */
export function draftOf(tree: Tree, place: Place, messages: Values, pathOf = (key: string): string => key): Draft {
  const skipped = place.namespace ? place.namespace.length + 1 : 0;
  const inFile = (key: string): string => pathOf(key.slice(skipped));
  return {
    ...place,
    path: tree.path,
    messages,
    pathOf: inFile,
    locate: (key, offset) => tree.locate(inFile(key), offset),
  };
}

/** The one top key of a file, if it is the file's locale, or at least its language. */
export function localeKeyOf(tree: Tree, { locale }: Place): string | undefined {
  const root = requireGroup(tree);
  const [top, ...others] = Object.keys(root);
  const named = top !== undefined && !others.length && localeOfName(top);
  return named && languageOf(named) === languageOf(locale) && isGroup(root[top] ?? {}) ? top : undefined;
}

/** For a file that has a shape of its own. It could also be meant as plain nested keys, so those answer as well. */
export function withPlain(shaped: Draft, tree: Tree, place: Place | undefined): Draft {
  const plain = place?.locale === shaped.locale ? draftOf(tree, place, requireGroup(tree)) : undefined;
  return { ...shaped, plain, rank: plain ? 1 : 0 };
}
