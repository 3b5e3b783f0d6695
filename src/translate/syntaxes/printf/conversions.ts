import type { Format } from '../../message/model.js';
import type { Feature, Show } from '../../message/scope.js';
import { requireNumber } from '../../message/values.js';

export interface Directive {
  conversion: string;
  flags?: string;
  width?: number;
  precision?: number;
}

const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10 };

const fill = (character: string, length: number): string => character.repeat(Math.max(0, length));

/** Whether a number lies exactly between two that have so many decimal places. Those may be fewer than none. */
function isTie(number: number, places: number): boolean {
  return places < 0 ? number % 10 ** -places === 10 ** -places / 2 : (number * 2 ** (places + 1)) % 2 === 1;
}

/** JavaScript rounds a tie up, and C to the even digit. */
function halfEven(text: string, number: number, places: number): string {
  return isTie(number, places) ? text.replace(/[13579]$/, (odd) => String(Number(odd) - 1)) : text;
}

const fixed = (number: number, places: number): string => halfEven(number.toFixed(places), number, places);

function exponential(number: number, digits: number): string {
  const [mantissa, exponent] = number.toExponential(digits).split('e');
  return `${halfEven(mantissa, number, digits - Number(exponent))}e${exponent.replace(/^(.)(.)$/, '$10$2')}`;
}

function general(number: number, digits: number): string {
  const scientific = exponential(number, digits - 1);
  const exponent = Number(scientific.split('e')[1]);
  const text = exponent < -4 || exponent >= digits ? scientific : fixed(number, digits - 1 - exponent);
  return text.replace(/\.?0*(?=e|$)/, (zeros) => (text.includes('.') ? '' : zeros));
}

/** Without the sign. A BigInt, or a string of digits, keeps all of them. */
export function digitsOf(value: unknown, number: number, { conversion, precision }: Directive): string {
  if (!Number.isFinite(number)) return 'inf';
  if (/f/i.test(conversion)) return fixed(number, precision ?? 6);
  if (/e/i.test(conversion)) return exponential(number, precision ?? 6);
  if (/g/i.test(conversion)) return general(number, (precision ?? 6) || 1);
  const exact = conversion === 'd' && /^-?([1-9]\d*)$/.exec(String(value));
  const digits = exact ? exact[1] : Math.floor(number).toString(BASES[conversion] || 16);
  return fill('0', (precision || 0) - digits.length) + digits;
}

/** As in C, the result is the same in every locale. */
function bindDirective({ options }: Format): Show {
  const directive = options as unknown as Directive;
  const { conversion, flags = '', width = 0, precision } = directive;
  const pad = (text: string): string =>
    flags.includes('-') ? text + fill(' ', width - text.length) : fill(' ', width - text.length) + text;
  return (value) => {
    if (conversion === 'c' && typeof value === 'number') return pad(String.fromCodePoint(value));
    if (/[cs]/.test(conversion))
      return pad(
        Array.from(String(value ?? ''))
          .slice(0, precision)
          .join(''),
      );
    const number = requireNumber(value);
    const isNegative = /[bdxo]/i.test(conversion) ? number <= -1 : number < 0;
    const base = flags.includes('#') && number && /[bxo]/i.test(conversion) ? ('0' + conversion).replace('o', '') : '';
    const prefix = (isNegative ? '-' : flags.includes('+') ? '+' : '') + base;
    const digits = digitsOf(value, Math.abs(number), directive);
    const zeros = flags.includes('0') && !flags.includes('-') ? fill('0', width - prefix.length - digits.length) : '';
    return pad(prefix + zeros + (/[A-Z]/.test(conversion) ? digits.toUpperCase() : digits));
  };
}

export const printfConversions: Feature = { formats: { printf: bindDirective } };
