import { Fault } from './error.js';
import type { Input, Values } from './model.js';

export const NO_VALUES: Values = {};

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null;
}

/** In place of a spread, for which the build would add a helper to every file. With no prototype, `__proto__` is a name. */
export function merged<A extends object, B, C = unknown>(base: A | undefined, extra?: B, last?: C): A & B & C {
  return Object.assign(Object.create(null), base, extra, last);
}

/** Inherited properties count, so that getters of a class work, but not those that every object has. */
export function property(holder: unknown, name: string): unknown {
  if (holder == null || (name in NO_VALUES && !Object.prototype.hasOwnProperty.call(holder, name))) return undefined;
  return (holder as Values)[name];
}

/** A flat name that contains dots, else a path. */
export function atPath(holder: unknown, path: string): unknown {
  const flat = property(holder, path);
  return flat === undefined ? path.split('.').reduce(property, holder) : flat;
}

export function read(values: Values, name: string, alias?: string): unknown {
  const value = values[name];
  // What every object inherits is neither a string nor a number, so the usual case needs no care.
  if (typeof value === 'string' || typeof value === 'number') return value;
  const found = atPath(values, name);
  return alias && found == null ? read(values, alias) : found;
}

/** NaN unless the value is a number, a BigInt or a numeric string. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
}

export function requireNumber(value: unknown, expected = 'a number'): number {
  const number = toNumber(value);
  if (Number.isNaN(number)) throw new Fault('Expected ' + expected);
  return number;
}

export function badValue({ name, offset }: Input, value: unknown, reason = 'Expected a number'): Fault {
  return value == null
    ? new Fault(`No value for '${name}'`, offset, 'missing-value')
    : new Fault(`Invalid value for '${name}': ${reason}`, offset, 'invalid-value');
}
