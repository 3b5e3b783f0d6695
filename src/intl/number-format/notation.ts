import { getStringOption, type Options } from '../abstract/options.js';
import type { Numeric } from './decimal.js';
import type { DigitOptions } from './digit-options.js';
import { magnitudeOf, type Rounded, round } from './rounding.js';

const NOTATIONS = ['standard', 'scientific', 'engineering', 'compact'] as const;
const COMPACT_DISPLAYS = ['short', 'long'] as const;

export type Notation = (typeof NOTATIONS)[number];
export type CompactDisplay = (typeof COMPACT_DISPLAYS)[number];

/** ComputeExponentForMagnitude */
export type ExponentRule = (magnitude: number) => number;

export function readNotation(options: Options): Notation {
  return getStringOption(options, 'notation', NOTATIONS, 'standard');
}

/** The option is read, and checked, whatever the notation. */
export function readCompactDisplay(options: Options, notation: Notation): CompactDisplay | undefined {
  const display = getStringOption(options, 'compactDisplay', COMPACT_DISPLAYS, 'short');
  return notation === 'compact' ? display : undefined;
}

/** `compactExponents` goes by magnitude; its last one also serves every larger number. */
export function exponentRule(notation: Notation, compactExponents: readonly number[]): ExponentRule | undefined {
  if (notation === 'standard') return undefined;
  if (notation === 'scientific') return (magnitude) => magnitude;
  if (notation === 'engineering') return (magnitude) => Math.floor(magnitude / 3) * 3;
  const last = compactExponents.length - 1;
  return (magnitude) => (magnitude < 0 ? 0 : compactExponents[Math.min(magnitude, last)]);
}

/** Rounds a finite `value` times ten to the power of `shift`, after ComputeExponent. */
export function scaleAndRound(
  value: Numeric,
  options: DigitOptions,
  shift: number,
  exponentOf: ExponentRule | undefined,
): Rounded {
  if (exponentOf === undefined || value === 0) return round(value, options, shift);
  const magnitude = magnitudeOf(value) + shift;
  let exponent = exponentOf(magnitude);
  let rounded = round(value, options, shift - exponent);
  // Rounding may carry into the next magnitude, as from 999.9K to 1M.
  if (rounded.integer !== '0' && rounded.integer.length - 1 > magnitude - exponent) {
    const next = exponentOf(magnitude + 1);
    if (next !== exponent) rounded = round(value, options, shift - next);
    exponent = next;
  }
  rounded.exponent = exponent;
  return rounded;
}
