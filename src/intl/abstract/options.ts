import { describe, invalidValue } from './errors.js';
import { isUnicodeType, MAX_TAG_LENGTH } from './subtags.js';

export type Options = { readonly [name: string]: unknown };

/** What both option readers return for `undefined`, so a constructor can tell by identity that it got no options. */
export const NO_OPTIONS: Options = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.create(null));

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** ToString. A template literal would do, but Babel's loose mode turns it into `+`, which prefers `valueOf`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'symbol') throw new TypeError('Cannot convert a Symbol to a string');
  return String(value);
}

/** ToNumber. Unlike `Number()`, it throws for a BigInt. */
export function toNumber(value: unknown): number {
  return +(value as number);
}

export function coerceOptionsToObject(options: unknown): Options {
  if (options === undefined) return NO_OPTIONS;
  if (options === null) throw new TypeError('Invalid options null: expected an object or undefined');
  return typeof options === 'object' ? (options as Options) : Object(options);
}

export function getOptionsObject(options: unknown): Options {
  if (options === undefined) return NO_OPTIONS;
  if (isObject(options)) return options as Options;
  throw new TypeError(`Invalid options ${describe(options)}: expected an object or undefined`);
}

/** GetOption for a string out of `allowed`; any string if that is undefined. */
export function getStringOption<Value extends string, Fallback extends string | undefined>(
  options: Options,
  name: string,
  allowed: readonly Value[] | undefined,
  fallback: Fallback,
): Value | Fallback {
  const value = options[name];
  return value === undefined ? fallback : toChoice(name, value, allowed);
}

export function toChoice<Value extends string>(name: string, value: unknown, allowed?: readonly Value[]): Value {
  const text = toText(value) as Value;
  if (allowed === undefined) return text;
  for (let i = 0; i < allowed.length; i++) if (allowed[i] === text) return allowed[i];
  throw invalidValue(name, text, allowed);
}

export function getBooleanOption(options: Options, name: string): boolean | undefined {
  const value = options[name];
  return value === undefined ? undefined : !!value;
}

/** GetOption for the value of a `-u-` key, such as `calendar` or `numberingSystem`. */
export function getTypeOption(options: Options, name: string): string | undefined {
  const value = options[name];
  return value === undefined ? undefined : toUnicodeType(name, toText(value));
}

export function checkTagLength(name: string, text: string): void {
  if (text.length > MAX_TAG_LENGTH) throw invalidValue(name, text, `at most ${MAX_TAG_LENGTH} characters`);
}

export function toUnicodeType(name: string, text: string): string {
  checkTagLength(name, text);
  if (!isUnicodeType(text)) throw invalidValue(name, text, 'groups of 3 to 8 letters or digits, joined by "-"');
  return text;
}

export function defaultNumberOption<Fallback extends number | undefined>(
  name: string,
  value: unknown,
  minimum: number,
  maximum: number,
  fallback: Fallback,
): number | Fallback {
  if (value === undefined) return fallback;
  const number = toNumber(value);
  if (!(number >= minimum && number <= maximum)) {
    throw invalidValue(name, typeof value === 'string' ? value : number, `a number from ${minimum} to ${maximum}`);
  }
  return Math.floor(number) + 0;
}

export function getNumberOption<Fallback extends number | undefined>(
  options: Options,
  name: string,
  minimum: number,
  maximum: number,
  fallback: Fallback,
): number | Fallback {
  return defaultNumberOption(name, options[name], minimum, maximum, fallback);
}
