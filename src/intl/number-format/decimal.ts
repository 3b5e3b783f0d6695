import { isObject, toNumber } from '../abstract/options.js';

export type NumericInput = number | bigint | string;

/** An exact number other than zero: `0.digits` times ten to the power of `point`. No zero begins or ends `digits`. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** An Intl mathematical value. A double stands for its shortest decimal form, the one that `String()` gives. */
export type Numeric = number | Decimal;

/** A decimal of this many characters survives the trip through a double. */
const SAFE_LENGTH = 15;
const SMALLEST_NORMAL = 2.3e-308;
const ZERO = 0x30;

export function toIntlMathematicalValue(input: unknown): Numeric {
  if (typeof input === 'number') return input;
  const value = isObject(input) ? toPrimitive(input) : input;
  if (typeof value === 'bigint') {
    const text = String(value);
    return text.length <= SAFE_LENGTH ? +text : parseDecimal(text);
  }
  // The engine's own conversion checks the syntax, and finds what overflows or underflows.
  const number = toNumber(value);
  if (typeof value !== 'string' || number === 0 || !Number.isFinite(number)) return number;
  if (value.length <= SAFE_LENGTH && Math.abs(number) > SMALLEST_NORMAL) return number;
  const text = value.trim().toLowerCase();
  const radix = text[0] !== '0' ? 10 : text[1] === 'x' ? 16 : text[1] === 'o' ? 8 : text[1] === 'b' ? 2 : 10;
  return parseDecimal(radix === 10 ? text : toBaseTen(text.slice(2), radix));
}

/** The checks that `formatRange` and `selectRange` share. */
export function toRangeEnds(start: unknown, end: unknown): [Numeric, Numeric] {
  if (start === undefined || end === undefined) {
    throw new TypeError(`Invalid range: its ${start === undefined ? 'start' : 'end'} is undefined`);
  }
  const from = toIntlMathematicalValue(start);
  const to = toIntlMathematicalValue(end);
  if (Number.isNaN(from as number) || Number.isNaN(to as number)) {
    throw new RangeError(`Invalid range: its ${Number.isNaN(from as number) ? 'start' : 'end'} is not a number`);
  }
  return [from, to];
}

/** `text` is a valid decimal literal in lower case, and is not zero. */
export function parseDecimal(text: string): Decimal {
  const negative = text[0] === '-';
  const exponentAt = text.indexOf('e');
  const mantissa = text.slice(negative || text[0] === '+' ? 1 : 0, exponentAt < 0 ? text.length : exponentAt);
  const dot = mantissa.indexOf('.');
  const digits = dot < 0 ? mantissa : mantissa.slice(0, dot) + mantissa.slice(dot + 1);
  let start = 0;
  let end = digits.length;
  while (digits.charCodeAt(start) === ZERO) start++;
  while (digits.charCodeAt(end - 1) === ZERO) end--;
  // On MuJS 1.3, `+'-6'` is NaN.
  const exponent = exponentAt < 0 ? 0 : Number.parseInt(text.slice(exponentAt + 1), 10);
  const point = (dot < 0 ? digits.length : dot) - start + exponent;
  return { negative, digits: digits.slice(start, end), point };
}

/** Of two shortest forms that are equally near a double, engines print the even one, but Duktape the larger. */
export function shortestDecimal(value: number): Decimal {
  const decimal = parseDecimal(String(value));
  const { negative, digits, point } = decimal;
  if (digits.length <= SAFE_LENGTH) return decimal;
  const size = Math.abs(value);
  const last = digits.charCodeAt(digits.length - 1) - ZERO;
  if (last % 2 === 0 || (size * Math.pow(2, digits.length - point + 1)) % 2 !== 1) return decimal;
  const even = digits.slice(0, -1) + (last - 1);
  return +`0.${even}e${point}` === size ? { negative, digits: even, point } : decimal;
}

/** Quadratic, but in no more than the 309 digits of a finite double. */
export function toBaseTen(text: string, radix: number): string {
  const digits: number[] = [];
  for (let i = 0; i < text.length; i++) {
    let carry = Number.parseInt(text[i], radix);
    for (let place = 0; place < digits.length || carry > 0; place++) {
      carry += (digits[place] ?? 0) * radix;
      digits[place] = carry % 10;
      carry = Math.floor(carry / 10);
    }
  }
  return digits.reverse().join('');
}

/** ToPrimitive with the hint `number`. No operator exposes it: each would also convert a string or a BigInt. */
function toPrimitive(object: object): unknown {
  const methods = object as Record<string | symbol, unknown>;
  const exotic = methods[Symbol.toPrimitive];
  if (exotic !== undefined && exotic !== null) {
    const result: unknown = Reflect.apply(exotic as () => unknown, object, ['number']);
    if (!isObject(result)) return result;
  } else {
    for (const name of ['valueOf', 'toString']) {
      const method = methods[name];
      const result: unknown = typeof method === 'function' ? method.call(object) : object;
      if (!isObject(result)) return result;
    }
  }
  throw new TypeError('Cannot convert the object to a number');
}
