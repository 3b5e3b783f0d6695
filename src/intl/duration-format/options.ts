import { invalidValue } from '../abstract/errors.js';
import { getStringOption, type Options } from '../abstract/options.js';
import type { LocaleMatcherOptions } from '../abstract/resolve-locale.js';
import type { Width } from '../abstract/width.js';
import { DURATION_UNITS, type DurationUnit, HOURS, MINUTES, SECONDS } from './units.js';

export const DURATION_STYLES = ['long', 'short', 'narrow', 'digital'] as const;
const DATE_STYLES = ['long', 'short', 'narrow'] as const;
const CLOCK_STYLES = ['long', 'short', 'narrow', 'numeric', '2-digit'] as const;
const FRACTION_STYLES = ['long', 'short', 'narrow', 'numeric'] as const;
const DISPLAYS = ['auto', 'always'] as const;

export type DurationStyle = (typeof DURATION_STYLES)[number];
type Display = (typeof DISPLAYS)[number];
type FractionalDigits = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type UnitOptions = Record<'years' | 'months' | 'weeks' | 'days', Width> &
  Record<'hours' | 'minutes' | 'seconds', (typeof CLOCK_STYLES)[number]> &
  Record<'milliseconds' | 'microseconds' | 'nanoseconds', (typeof FRACTION_STYLES)[number]> &
  Record<`${DurationUnit}Display`, Display>;

type UnitOptionsInput = { [Name in keyof UnitOptions]?: UnitOptions[Name] | undefined };

export interface DurationFormatOptions extends LocaleMatcherOptions, UnitOptionsInput {
  numberingSystem?: string | undefined;
  style?: DurationStyle | undefined;
  fractionalDigits?: FractionalDigits | undefined;
}

export interface ResolvedDurationFormatOptions extends UnitOptions {
  locale: string;
  numberingSystem: string;
  style: DurationStyle;
  fractionalDigits?: FractionalDigits;
}

/** Below seconds, `numeric` is what the standard calls `fractional`. */
export interface UnitSetting {
  readonly style: (typeof CLOCK_STYLES)[number];
  readonly display: Display;
}

export interface DurationSettings {
  readonly locale: string;
  readonly dataLocale: string;
  readonly numberingSystem: string;
  readonly style: DurationStyle;
  /** In the order of `DURATION_UNITS`. */
  readonly units: readonly UnitSetting[];
  readonly fractionalDigits: number | undefined;
}

export function isNumeric(style: string | undefined): style is 'numeric' | '2-digit' {
  return style === 'numeric' || style === '2-digit';
}

/** GetDurationUnitOptions for each unit in turn. */
export function readUnitSettings(options: Options, baseStyle: DurationStyle): UnitSetting[] {
  let followsNumeric = false;
  return DURATION_UNITS.map((unit, index) => {
    const isClock = index >= HOURS && index <= SECONDS;
    const given = getStringOption(
      options,
      unit,
      index < HOURS ? DATE_STYLES : isClock ? CLOCK_STYLES : FRACTION_STYLES,
      undefined,
    );
    const implied =
      baseStyle === 'digital' ? (index < HOURS ? 'short' : 'numeric') : followsNumeric ? 'numeric' : baseStyle;
    const style = given ?? implied;
    const isFractional = index > SECONDS && style === 'numeric';
    const isShown = given !== undefined || (isClock && style === 'numeric');
    const display = getStringOption(options, unit + 'Display', DISPLAYS, isShown && !isFractional ? 'always' : 'auto');
    if (isFractional && display === 'always') {
      throw invalidValue(unit + 'Display', display, '"auto", since the unit is shown as a fraction');
    }
    if (followsNumeric && !isNumeric(style)) throw invalidValue(unit, style, '"numeric", since a larger unit is');
    const isPadded = followsNumeric && (index === MINUTES || index === SECONDS);
    followsNumeric = isNumeric(style);
    return { style: isPadded ? '2-digit' : style, display };
  });
}
