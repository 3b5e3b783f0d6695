import { describe, invalidValue } from '../abstract/errors.js';
import { isObject, toNumber } from '../abstract/options.js';
import { toBaseTen } from '../number-format/decimal.js';
import { temporalFields } from './temporal.js';
import {
  DAYS,
  DURATION_UNITS,
  type DurationUnit,
  HOURS,
  MILLISECONDS,
  MINUTES,
  NANOSECONDS,
  SECONDS,
} from './units.js';

export type DurationInput = { readonly [Unit in DurationUnit]?: number | undefined };

export interface Duration {
  readonly negative: boolean;
  /** Without their sign, in the order of `DURATION_UNITS`. */
  readonly sizes: readonly number[];
}

/** The standard reads the fields in alphabetical order. */
const READING_ORDER = [3, 4, 8, 7, 5, 1, 9, 6, 2, 0];
const CALENDAR_UNIT_LIMIT = 0x100000000;

/** ToDurationRecord */
export function toDuration(input: unknown): Duration {
  const fields = toFields(input);
  const sizes = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  let isEmpty = true;
  let hasPositive = false;
  let negative = false;
  for (let i = 0; i < READING_ORDER.length; i++) {
    const index = READING_ORDER[i];
    const field = fields[DURATION_UNITS[index]];
    if (field === undefined) continue;
    const value = toNumber(field);
    if (value % 1 !== 0) throw invalidValue(DURATION_UNITS[index], value, 'a whole number');
    isEmpty = false;
    if (value > 0) hasPositive = true;
    if (value < 0) negative = true;
    if (value !== 0) sizes[index] = value < 0 ? -value : value;
  }
  if (isEmpty) throw new TypeError(`Invalid duration: expected at least one of ${DURATION_UNITS.join(', ')}`);
  if (negative && hasPositive) throw new RangeError('Invalid duration: its fields have different signs');
  checkLimits(sizes);
  return { negative, sizes };
}

function toFields(input: unknown): DurationInput {
  const fields = temporalFields(input) ?? input;
  if (isObject(fields)) return fields;
  const Failure = typeof input === 'string' ? RangeError : TypeError;
  throw new Failure(`Invalid duration ${describe(input)}: expected an object, such as { hours: 2 }`);
}

function checkLimits(sizes: readonly number[]): void {
  for (let index = 0; index < DAYS; index++) {
    if (sizes[index] >= CALENDAR_UNIT_LIMIT) throw invalidValue(DURATION_UNITS[index], sizes[index], 'less than 2^32');
  }
  const seconds = sizes[DAYS] * 86400 + sizes[HOURS] * 3600 + sizes[MINUTES] * 60 + sizes[SECONDS];
  // No finer unit adds more than its own size, so the exact sum is needed only near the limit.
  if (seconds + sizes[MILLISECONDS] + sizes[MILLISECONDS + 1] + sizes[NANOSECONDS] <= Number.MAX_SAFE_INTEGER) return;
  if (seconds + +totalNanoseconds(sizes, MILLISECONDS).slice(0, -9) > Number.MAX_SAFE_INTEGER) {
    throw new RangeError('Invalid duration: its days and time together must be less than 2^53 seconds');
  }
}

/** The exact sum of the unit at `first`, which is seconds or finer, and all below it. */
export function totalNanoseconds(sizes: readonly number[], first: number): string {
  let total = 0;
  for (let index = first; index <= NANOSECONDS; index++) total = total * 1000 + sizes[index];
  if (total <= Number.MAX_SAFE_INTEGER) return String(total);
  let digits = '';
  for (let index = first; index <= NANOSECONDS; index++) {
    // Only in a binary base does a large double print all of its digits.
    digits = addDigits(digits && digits + '000', toBaseTen(sizes[index].toString(16), 16));
  }
  return digits;
}

function addDigits(a: string, b: string): string {
  let sum = '';
  for (let place = 1, carry = 0; place <= a.length || place <= b.length || carry > 0; place++) {
    carry += +a.charAt(a.length - place) + +b.charAt(b.length - place);
    sum = (carry % 10) + sum;
    carry = carry > 9 ? 1 : 0;
  }
  return sum;
}
