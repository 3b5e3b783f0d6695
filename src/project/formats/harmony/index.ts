import { shorten, TranslationError } from '../../../translate/message/error.js';
import { type Case, PLURAL_CATEGORIES, type Values } from '../../../translate/message/model.js';
import type { Syntax } from '../../../translate/message/syntax.js';
import { printf } from '../../../translate/syntaxes/printf/index.js';
import type { Draft } from '../../document.js';
import type { FolderFile } from '../../layout.js';
import { localeOfName } from '../../locale-name.js';
import { readJson } from '../../trees/json-tree.js';
import { draftOf, isGroup, type Tree, withPlain } from '../../trees/tree.js';
import type { FolderContext, Format } from '../format.js';

/** A network, then the locale, then what describes the device. */
const QUALIFIERS = /^(mcc\d+(?:_mnc\d+)?-)?(?!(?:car|tv)\b)([a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_[A-Z]{2}|_\d{3})?)(-.*)?$/;

const formKey = (name: string, quantity: string): string => `${name} (${quantity})`;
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

const isResource = ({ names }: FolderFile): boolean => /^element,(string|plural)\.json$/.test(names.slice(1).join());

/** The locale of each `<qualifiers>/element/string.json` and `plural.json`. Of a locale's folders, the least qualified. */
function harmonyFiles({ files, fallbackLocale }: FolderContext): Map<FolderFile, string> {
  const locales = new Map<FolderFile, string>();
  const folders = new Map<string, string>();
  for (const file of files.filter(isResource).sort((a, b) => a.names[0].length - b.names[0].length)) {
    const [folder] = file.names;
    const locale = localeOfName(QUALIFIERS.exec(folder)?.[2] ?? '');
    if (folder === 'base') locales.set(file, fallbackLocale);
    else if (locale && (folders.get(locale) ?? folder) === folder) {
      folders.set(locale, folder);
      locales.set(file, locale);
    }
  }
  return locales;
}

function readHarmony(tree: Tree, locale: string): Draft | undefined {
  const { root } = tree;
  const kind = ['string', 'plural'].find((name) => isGroup(root) && Array.isArray(root[name]));
  if (!kind) return undefined;
  const messages: Record<string, unknown> = Object.create(null);
  const paths = new Map<string, string>();
  const add = (key: unknown, text: unknown, path: string): void => {
    if (typeof key !== 'string' || typeof text !== 'string') {
      const expected = kind === 'string' ? 'a text as its value' : 'a list of quantities and texts as its value';
      throw new TranslationError('invalid-file', `Expected a name, and ${expected}`, tree.locate(path));
    }
    const first = paths.get(key);
    if (first) {
      const reason = `The key '${shorten(key)}' is defined twice, first on line ${tree.locate(first).line}`;
      throw new TranslationError('duplicate-key', reason, { key, ...tree.locate(path) });
    }
    messages[key] = text;
    paths.set(key, path);
  };
  for (const [i, entry] of ((root as Values)[kind] as (Values | null)[]).entries()) {
    const { name, value } = entry ?? {};
    const path = `${kind}.${i}.value`;
    if (kind === 'string' || !Array.isArray(value)) {
      add(name, kind === 'string' && value, path);
      continue;
    }
    for (const [j, form] of (value as (Values | null)[]).entries()) {
      const isNamed = typeof name === 'string' && PLURAL_CATEGORIES.includes(form?.quantity as string);
      add(isNamed && formKey(name, form?.quantity as string), form?.value, `${path}.${j}.value`);
    }
  }
  return {
    ...draftOf(tree, { locale }, messages, (key) => paths.get(key) ?? ''),
    syntax: harmony,
    isInternal: (key) => stemOf(key) !== undefined,
  };
}

/** The folder `resources` of a HarmonyOS app. `base` has the lowest rank, so a folder of its own locale overrides it. */
export const format: Format = {
  async recognise(file, folder) {
    const locale = isResource(file) && harmonyFiles(folder).get(file);
    if (!locale) return undefined;
    const tree = await readJson(file);
    const draft = readHarmony(tree, locale);
    return draft && withPlain(draft, tree, file.place);
  },
};
