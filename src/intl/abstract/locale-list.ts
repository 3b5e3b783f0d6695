import { canonicalizeLocale } from './canonicalize.js';
import { describe, invalidValue } from './errors.js';
import { isObject, toNumber, toText } from './options.js';

/** A `Locale` of this package or of the host. */
export interface LocaleLike {
  readonly baseName: string;
  toString(): string;
}

export type LocalesArgument = string | LocaleLike | readonly (string | LocaleLike)[] | undefined;

/** [[Locale]] of every `Locale` object. It lives here so that no service has to import that class. */
export const localeTags = /* @__PURE__ */ new WeakMap<object, string>();

/** The standard has no limit, but a request's `{ length: 9e15 }` would keep the loop busy for ever. */
const MAX_LOCALES = 100_000;

const NO_LOCALES: readonly string[] = [];

export function canonicalizeLocaleList(locales: unknown): readonly string[] {
  if (typeof locales === 'string') return [canonicalizeLocale(locales)];
  if (locales === undefined) return NO_LOCALES;
  if (locales === null) throw new TypeError('Invalid locales null: expected a tag, a list of tags or undefined');
  const list: ArrayLike<unknown> = Object(locales);
  if (localeTags.has(list) || isForeignLocale(list)) return [canonicalizeLocale(toLanguageTag(list))];
  const length = Math.min(Math.floor(toNumber(list.length)), Number.MAX_SAFE_INTEGER);
  const seen = new Set<string>();
  for (let index = 0; index < length; index++) {
    if (index === MAX_LOCALES) throw invalidValue('number of locales', length, `at most ${MAX_LOCALES}`);
    if (index in list) seen.add(canonicalizeLocale(toLanguageTag(list[index])));
  }
  return Array.from(seen);
}

export function toLanguageTag(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isObject(value)) return localeTags.get(value) ?? toText(value);
  throw new TypeError(`Invalid locale ${describe(value)}: expected a string or a Locale`);
}

/** The host's `Locale`, or another polyfill's. It has no `length`, so it would pass for an empty list. */
function isForeignLocale(value: object): boolean {
  if (Array.isArray(value)) return false;
  const prototype: { [Symbol.toStringTag]?: unknown } | null = Object.getPrototypeOf(value);
  return prototype?.[Symbol.toStringTag] === 'Intl.Locale';
}
