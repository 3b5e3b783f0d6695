import type { Position } from '../../../translate/message/error.js';
import { type Case, PLURAL_CATEGORIES, type Values } from '../../../translate/message/model.js';
import type { Syntax } from '../../../translate/message/syntax.js';
import { printf } from '../../../translate/syntaxes/printf/index.js';
import type { Draft } from '../../document.js';
import type { FolderFile } from '../../layout.js';
import { readJson } from '../../trees/json-tree.js';
import { draftOf, isGroup, type Tree, withPlain } from '../../trees/tree.js';
import type { FolderContext, Format } from '../format.js';
import { isElementFile, keyOf, kindsIn, qualifiersOf, readElements } from './elements.js';

/** The files of one folder, such as `base`. */
interface HarmonyFolder {
  readonly locale: string;
  readonly defined: Map<string, () => Position>;
}

const formKey = (name: string, quantity: string): string => keyOf('plural', name, quantity);
const stemOf = (key: string): string | undefined => /^(.*) \([a-z]+\)$/.exec(key)?.[1];

const harmony: Syntax = {
  name: printf.name,
  feature: printf.feature,
  parse(text, context) {
    const key = /^\$string:(\w+)$/.exec(text)?.[1];
    return key ? [{ kind: 'reference', key: [key], prefixes: [], values: [], offset: 0 }] : printf.parse(text, context);
  },
  stemsOf(key) {
    const stem = stemOf(key);
    return stem === undefined ? stem : [stem];
  },
  gather(stem, context) {
    const given = PLURAL_CATEGORIES.filter((quantity) => context.textOf(formKey(stem, quantity)));
    const cases = given.map((quantity): Case => [quantity, context.form(formKey(stem, quantity))]);
    // A string may have the name of a plural.
    return [{ kind: 'cardinal', name: 'count', cases, absent: context.form(stem) ?? undefined }];
  },
};

function isElementList(list: unknown): boolean {
  return Array.isArray(list) && list.some((entry) => isGroup(entry) && 'name' in entry && 'value' in entry);
}

/** Under the two usual names, a file is taken at its word. Any other must show a named entry, or it is plain JSON. */
async function holdsTexts(file: FolderFile): Promise<boolean> {
  if (file.names[2] === 'string.json' || file.names[2] === 'plural.json') return true;
  // One that cannot be read is reported when it is read again.
  const tree = await readJson(file).catch(() => undefined);
  return !!tree && kindsIn(tree).some((kind) => isElementList((tree.root as Values)[kind]));
}

/** The folder of each file of texts in `<qualifiers>/element/`. Of a locale's folders, the least qualified. */
async function harmonyFiles({ files, fallbackLocale }: FolderContext): Promise<Map<FolderFile, HarmonyFolder>> {
  const resources = new Map<FolderFile, HarmonyFolder>();
  const folders = new Map<string, HarmonyFolder>();
  const served = new Set<string>();
  const elementFiles = files.filter(({ names }) => isElementFile(names));
  for (const file of elementFiles.sort((a, b) => a.names[0].length - b.names[0].length)) {
    const [name] = file.names;
    const locale = name === 'base' ? fallbackLocale : qualifiersOf(name).locale;
    if (!locale || (name !== 'base' && served.has(locale) && !folders.has(name)) || !(await holdsTexts(file))) continue;
    if (name !== 'base') served.add(locale);
    const folder = folders.get(name) ?? { locale, defined: new Map() };
    folders.set(name, folder);
    resources.set(file, folder);
  }
  return resources;
}

function readHarmony(tree: Tree, { locale, defined }: HarmonyFolder): Draft | undefined {
  const elements = readElements(tree, defined);
  if (!elements) return undefined;
  const messages: Record<string, unknown> = Object.create(null);
  const paths = new Map<string, string>();
  for (const { kind, name, texts } of elements) {
    for (const { part, text, path } of texts) {
      messages[keyOf(kind, name, part)] = text;
      paths.set(keyOf(kind, name, part), path);
    }
  }
  return {
    ...draftOf(tree, { locale }, messages, (key) => paths.get(key) ?? ''),
    syntax: harmony,
    isInternal: (key) => stemOf(key) !== undefined,
  };
}

/** For colours, or the texts of another device. As plain JSON, `tv/element/string.json` would be a locale `tv`. */
const PASSED_OVER = 'passed over';

const sorted = new WeakMap<FolderContext, Promise<Map<FolderFile, HarmonyFolder>>>();

/** The folder `resources` of a HarmonyOS app. `base` has the lowest rank, so a folder of its own locale overrides it. */
export const format: Format<Draft | typeof PASSED_OVER> = {
  async recognise(file, context) {
    if (!isElementFile(file.names)) return undefined;
    const sorting = sorted.get(context) ?? harmonyFiles(context);
    sorted.set(context, sorting);
    const folders = await sorting;
    if (folders.size === 0) return undefined;
    const tree = await readJson(file);
    const folder = folders.get(file);
    const draft = folder && readHarmony(tree, folder);
    if (draft) return withPlain(draft, tree, file.place);
    const lists = isGroup(tree.root) ? Object.values(tree.root) : [];
    return lists.length === 1 && isElementList(lists[0]) ? PASSED_OVER : undefined;
  },
  read: (found) => found.filter((draft) => draft !== PASSED_OVER),
};
