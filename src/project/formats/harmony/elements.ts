import { type Position, shorten, TranslationError } from '../../../translate/message/error.js';
import { PLURAL_CATEGORIES, type Values } from '../../../translate/message/model.js';

import { localeOfName } from '../../locale-name.js';
import { isGroup, type Tree } from '../../trees/tree.js';

/** The kinds of element that hold text, and what each has as its value. */
const KINDS = {
  string: 'a text',
  plural: 'a list of quantities and texts',
  strarray: 'a list of texts, each as { "value": … },',
};

type Kind = keyof typeof KINDS;

/** One resource. Each kind has names of its own. */
export interface Element {
  readonly kind: Kind;
  readonly name: string;
  readonly texts: readonly ElementText[];
}

export interface ElementText {
  /** A plural's quantity, an item's index, or empty for a string. */
  readonly part: string;
  readonly text: string;
  /** Where it stands in the file. */
  readonly path: string;
}

export interface Qualifiers {
  readonly network?: string;
  readonly locale?: string;
  /** Such as `dark` and `tablet`. */
  readonly device: readonly string[];
}

const NETWORK = /^mcc\d+(?:_mnc\d+)?$/;
const LOCALE = /^(?!(?:car|tv)$)[a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_[A-Z]{2}|_\d{3})?$/;

/** A folder's name has a network, then the locale, then what describes the device. `base` has none of them. */
export function qualifiersOf(folder: string): Qualifiers {
  const rest = folder === 'base' ? [] : folder.split('-');
  const network = NETWORK.test(rest[0]) ? rest.shift() : undefined;
  const locale = LOCALE.test(rest[0]) ? localeOfName(rest[0]) : undefined;
  return { network, locale, device: rest.slice(locale ? 1 : 0) };
}

/** The platform goes by a file's top key, and not by its name. */
export function isElementFile(names: readonly string[]): boolean {
  return names.length === 3 && names[1] === 'element' && names[2].endsWith('.json');
}

export function kindsIn({ root }: Tree): Kind[] {
  return (Object.keys(KINDS) as Kind[]).filter((kind) => isGroup(root) && Array.isArray(root[kind]));
}

/** Undefined for a file of colours or the like. `defined` gathers the texts of one folder, to refuse a second one. */
export function readElements(tree: Tree, defined: Map<string, () => Position>): Element[] | undefined {
  const kinds = kindsIn(tree);
  if (kinds.length === 0) return undefined;
  const elements = kinds.flatMap((kind) =>
    (tree.root as Record<Kind, (Values | null)[]>)[kind].map((entry, i) => readElement(tree, kind, entry, i)),
  );
  for (const { kind, name, texts } of elements) {
    for (const { part, path } of texts) {
      const id = `${kind} ${name} ${part}`;
      const first = defined.get(id)?.();
      if (first) {
        const here = tree.locate(path);
        const key = keyOf(kind, name, part);
        const file = first.file === here.file ? '' : ` of ${first.file}`;
        const reason = `The key '${shorten(key)}' is defined twice, first on line ${first.line}${file}`;
        throw new TranslationError('duplicate-key', reason, { key, ...here });
      }
      defined.set(id, () => tree.locate(path));
    }
  }
  return elements;
}

/** A text's key in the catalog. */
export function keyOf(kind: Kind, name: string, part: string): string {
  return kind === 'string' ? name : kind === 'plural' ? `${name} (${part})` : `${name}.${part}`;
}

function readElement(tree: Tree, kind: Kind, entry: Values | null, index: number): Element {
  const { name, value } = entry ?? {};
  const path = `${kind}.${index}.value`;
  const fault = (place: string): TranslationError =>
    new TranslationError('invalid-file', `Expected a name, and ${KINDS[kind]} as its value`, tree.locate(place));
  if (typeof name !== 'string') throw fault(path);
  if (kind === 'string' && typeof value === 'string') return { kind, name, texts: [{ part: '', text: value, path }] };
  if (kind === 'string' || !Array.isArray(value)) throw fault(path);
  const texts = (value as (Values | null)[]).map((item, i): ElementText => {
    const part = kind === 'plural' ? (item?.quantity as string) : String(i);
    const place = `${path}.${i}.value`;
    if (typeof item?.value !== 'string' || (kind === 'plural' && !PLURAL_CATEGORIES.includes(part))) throw fault(place);
    return { part, text: item.value, path: place };
  });
  return { kind, name, texts };
}
