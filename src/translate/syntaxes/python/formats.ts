import type { Format } from '../../message/model.js';
import type { Feature, Show } from '../../message/scope.js';
import { requireNumber } from '../../message/values.js';
import { digitsOf } from '../printf/conversions.js';

/** Python's format specification, with the conversion before it. */
export type Specification = {
  isRepr?: boolean;
  fill?: string;
  align?: string;
  sign?: string;
  hasBase?: boolean;
  padsWithZeros?: boolean;
  width?: number;
  separator?: string;
  precision?: number;
  /** Python calls it the type. */
  conversion?: string;
};

const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };

function repr(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  const escaped = value.replace(/[\\\n\r\t'"]/g, (special) =>
    /['"]/.test(special) && special !== quote ? special : '\\' + (ESCAPES[special] || special),
  );
  return quote + escaped + quote;
}

function padded(sign: string, text: string, { width = 0, fill, padsWithZeros }: Specification, align: string): string {
  const gap = Math.max(0, width - Array.from(sign + text).length);
  const run = (length: number): string => (fill || (padsWithZeros ? '0' : ' ')).repeat(length);
  if (align === '=') return sign + run(gap) + text;
  const before = align === '<' ? 0 : align === '>' ? gap : gap >> 1;
  return run(before) + sign + text + run(gap - before);
}

function digitsFor(value: unknown, size: number, { conversion, precision }: Specification): string {
  if (conversion === '%') return digitsOf(value, size * 100, { conversion: 'f', precision }) + '%';
  if (conversion) return digitsOf(value, size, { conversion, precision });
  return precision === undefined
    ? String(value).replace('-', '')
    : digitsOf(value, size, { conversion: 'g', precision });
}

function showNumber(value: unknown, specification: Specification): string {
  const { sign = '-', conversion = '', separator, hasBase, align, padsWithZeros } = specification;
  const number = requireNumber(value);
  const group = /[boxX]/.test(conversion) ? /\B(?=(\w{4})+$)/g : /\B(?=(\d{3})+$)/g;
  const digits = digitsFor(value, Math.abs(number), specification).replace(/^[^.%]+/, (whole) =>
    separator ? whole.replace(group, separator) : whole,
  );
  const base = hasBase && /[boxX]/.test(conversion) ? '0' + conversion : '';
  const text = /[A-Z]/.test(conversion) ? digits.toUpperCase() : digits;
  return padded(
    (number < 0 ? '-' : sign.replace('-', '')) + base,
    text,
    specification,
    align || (padsWithZeros ? '=' : '>'),
  );
}

function bindSpecification({ options }: Format): Show {
  const specification = options as Specification;
  const { isRepr, conversion, precision, align = '<' } = specification;
  return (value) => {
    const isNumber = conversion ? conversion !== 's' : !isRepr && /^(number|bigint)$/.test(typeof value);
    if (isNumber) return showNumber(value, specification);
    const characters = Array.from(isRepr ? repr(value) : String(value));
    return padded('', characters.slice(0, precision).join(''), specification, align);
  };
}

export const pythonFormats: Feature = { formats: { python: bindSpecification } };
