import { Cache } from '../locale-data/cache.js';
import type { Values } from '../translate/message/model.js';
import { isObject, property } from '../translate/message/values.js';
import { listOf } from './options.js';
import type { Call, Selector } from './types.js';

export type Separator = string | false | undefined;

/** A key as the way through nested groups. It knows nothing of the resources, so no change to them outdates it. */
export interface Path {
  readonly text: string;
  readonly separator: Separator;
  readonly steps: readonly string[];
  /** By suffix, the paths of its plural forms. */
  forms?: Record<string, Path>;
  /** If the text begins with a namespace: that, and the path within it. */
  namespace?: string;
  inner?: Path;
}

export function toPath(text: string, separator: Separator): Path {
  return { text, separator, steps: separator ? text.split(separator) : [text], forms: undefined, inner: undefined };
}

export function formOf(path: Path, suffix: string): Path {
  const known = path.forms?.[suffix];
  if (known) return known;
  path.forms ||= {};
  path.forms[suffix] = toPath(path.text + suffix, path.separator);
  return path.forms[suffix];
}

/** What stands at a path. With `isLoose`, a name may itself hold the separator. */
export function lookUp(root: unknown, path: Path, isLoose: unknown): unknown {
  const { steps } = path;
  let value = root;
  for (let i = 0, { length } = steps; i < length; i++) {
    const group = value;
    const step = steps[i];
    value = typeof group === 'object' && group ? (group as Values)[step] : undefined;
    if (typeof value === 'function' || step === '__proto__') value = property(group, step);
  }
  if (value != null || !isLoose || steps.length < 2 || !root) return value;
  const flat = property(root, path.text);
  if (flat) return flat;
  let name = '';
  value = root;
  for (let i = 0; i < steps.length; i++) {
    name += steps[i];
    const next = property(value, name);
    const isStep = isObject(next) || i === steps.length - 1;
    if (isStep) value = next;
    name = isStep ? '' : name + path.separator;
  }
  return value;
}

/** Reads keys under one set of separators, and remembers them. */
export type KeyReader = (text: string) => Path;

const readers = /* @__PURE__ */ new Cache<string, KeyReader>(20);

/** Unless the app has named its separators, a key that reads like a sentence has no namespace. */
export function keyReader(separator: Separator, colon: Separator, isNamed: boolean, nesting: string): KeyReader {
  const id = [separator, colon, isNamed, nesting].join('\n');
  const known = readers.get(id);
  if (known) return known;
  const paths = new Cache<string, Path>(10_000);
  const isSentence = (text: string): boolean =>
    Array.from(' ,?!;').some((sign) => !`${separator}${colon}`.includes(sign) && text.includes(sign));
  const read = (text: string): Path => {
    const path = toPath(text, separator);
    if (colon && text.includes(colon) && !text.includes(nesting) && (isNamed || !isSentence(path.steps[0] || text))) {
      const pieces = text.split(colon);
      path.namespace = pieces.shift();
      path.inner = toPath(pieces.join(separator || colon), separator);
    }
    return paths.set(text, path);
  };
  return readers.set(id, (text) => paths.get(text) || read(text));
}

/** The key that a function such as `($) => $.cart.title` stands for. Its first step may name one of `options.ns`. */
export function keyFromSelector(selector: Selector, options?: Call): string {
  const { keySeparator = '.', nsSeparator = ':', ns, enableSelector } = options || {};
  const steps: string[] = [];
  const recorder: object = new Proxy({}, { get: (_, step) => steps.push(step as string) && recorder });
  selector(recorder as never);
  const namespaces = listOf(ns).slice(enableSelector === 'strict' ? 0 : 1);
  const hasNamespace = nsSeparator && steps.length > 1 && namespaces.indexOf(steps[0]) >= 0;
  return (hasNamespace ? steps.shift() + nsSeparator : '') + steps.join(keySeparator || '.');
}
