import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../cli/command.js';
import type { FileSource, Tree } from '../../project/document.js';
import { addToPo } from '../../project/formats/po/add.js';
import { addToJson } from '../../project/trees/add-to-json.js';
import { addToYaml } from '../../project/trees/add-to-yaml.js';
import { type Addition, type Members, planAdditions } from '../../project/trees/insertions.js';
import { JsonFile } from '../../project/trees/json-tree.js';
import { isGroup } from '../../project/trees/tree.js';
import { TranslationError } from '../../translate/message/error.js';
import type { Values } from '../../translate/message/model.js';
import { isObject } from '../../translate/message/values.js';
import type { Default } from './defaults.js';
import { SourceFile } from './source-file.js';

export const pathOf = (source: FileSource): string => source.locate('').file;

const membersOf = (fields: Record<string, string | undefined>): Members =>
  new Map(Object.entries(fields).filter((field): field is [string, string] => field[1] !== undefined));

/** Where the defaults go in a file of JSON or YAML, whose messages may have notes beside them or a key above them. */
function additionsFor(source: FileSource, root: Values, defaults: readonly Default[]): Addition[] {
  const members: Members = new Map();
  if (/\.arb$/i.test(pathOf(source))) {
    for (const { key, text, description } of defaults) {
      members.set(key, text);
      if (description) members.set('@' + key, membersOf({ description }));
    }
    return [{ path: [], members }];
  }
  if (isDeepStrictEqual(Object.entries(root), Object.entries(source.messages))) return planAdditions(root, defaults);
  const top = Object.keys(root).find((name) => isDeepStrictEqual(root[name] ?? {}, source.messages));
  if (top !== undefined)
    return planAdditions(source.messages, defaults).map((own) => ({ ...own, path: [top, ...own.path] }));
  const [sample] = Object.values(root);
  const field = ['defaultMessage', 'string'].find((name) => isGroup(sample) && typeof sample[name] === 'string');
  if (!field)
    throw new UsageError(`${pathOf(source)}: extract cannot add to a file of this format, whose syntax is its own`);
  for (const { key, text, description } of defaults) {
    members.set(
      key,
      membersOf({ [field]: text, [field === 'string' ? 'developer_comment' : 'description']: description }),
    );
  }
  return [{ path: [], members }];
}

/** Each text of a tree, by its path. */
function textsIn(value: unknown, path: readonly string[] = []): [string, unknown][] {
  if (!isObject(value)) return value === null ? [] : [[JSON.stringify(path), value]];
  return [...(value instanceof Map ? value : Object.entries(value))].flatMap(([name, inner]) =>
    textsIn(inner, [...path, name]),
  );
}

async function draftTree(file: SourceFile, source: FileSource, defaults: readonly Default[]): Promise<void> {
  const path = pathOf(source);
  const isYaml = /\.ya?ml$/i.test(path);
  const read: (from: string) => Promise<Tree> = isYaml
    ? (await import('../../project/trees/yaml-tree.js')).readYaml
    : JsonFile.read;
  const tree = await read(path);
  const additions = additionsFor(source, tree.root as Values, defaults);
  await file.draft(isYaml ? addToYaml(file.text, additions, tree) : addToJson(file.text, additions));
  // YAML has more ways to write a group than lines can be added to, such as braces and aliases.
  const expected = new Map([...textsIn(tree.root), ...additions.flatMap((own) => textsIn(own.members, own.path))]);
  const written = await read(file.draftPath).catch(() => undefined);
  if (isDeepStrictEqual(new Map(textsIn(written?.root)), expected)) return;
  const reason =
    'Nothing was added, since it would change what the file says now. A YAML group needs one key a line, and no alias';
  throw new TranslationError('invalid-file', reason, tree.locate(additions[0].path.join('.')));
}

/** No file is replaced before all are ready. The keys are those within each file. */
export async function writeDefaults(byFile: ReadonlyMap<FileSource, readonly Default[]>): Promise<void> {
  const files: SourceFile[] = [];
  try {
    for (const [source, defaults] of byFile) {
      const file = await SourceFile.open(pathOf(source));
      files.push(file);
      if (/\.po$/i.test(pathOf(source))) await file.draft(addToPo(file.text, defaults));
      else await draftTree(file, source, defaults);
    }
    for (const file of files) await file.commit();
  } finally {
    for (const file of files) await file.discard();
  }
}
