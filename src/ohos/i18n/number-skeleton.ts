import { availableNumberingSystems } from '../../intl/abstract/numbering-systems.js';
import { isLetters } from '../../intl/abstract/subtags.js';
import type { DigitOptions } from '../../intl/number-format/digit-options.js';
import { lookUp } from '../../locale-data/table.js';
import { invalidParameter, notIncluded } from '../errors.js';
import { fractionPrecision, type Precision } from '../numbers/digits.js';

/** What one of ICU's number skeletons says. */
export interface NumberSkeleton {
  /** Those of the standard's options that say the same. */
  readonly options: Record<string, string | boolean>;
  unit?: string;
  perUnit?: string;
  width?: string;
  precision?: Precision;
  roundingMode?: DigitOptions['roundingMode'];
  minimumIntegerDigits?: number;
  scale?: number;
  exponentDigits?: number;
  exponentSign?: string;
  alwaysShowsPoint?: boolean;
}

const CONCISE =
  '|K:compact-short|KK:compact-long|%:percent|.:precision-integer|,_:group-off|,?:group-min2|,!:group-on-aligned' +
  '|+!:sign-always|+_:sign-never|+?:sign-except-zero|+-:sign-negative|():sign-accounting|()!:sign-accounting-always' +
  '|()?:sign-accounting-except-zero|()-:sign-accounting-negative|';
const SIGNS = '|auto:auto|always:always|never:never|except-zero:exceptZero|negative:negative|';
const GROUPINGS = '|off:|min2:min2|auto:auto|on-aligned:always|';
const ROUNDING_MODES =
  '|ceiling:ceil|floor:floor|down:trunc|up:expand|half-even:halfEven|half-down:halfTrunc|half-up:halfExpand' +
  '|half-ceiling:halfCeil|half-floor:halfFloor|';
const WIDTHS = ['narrow', 'short', 'full-name', 'iso-code'];

/** Valid in ICU, and beyond what the number formatter here can write. */
const MISSING =
  /^(group-thousands|precision-currency-cash|rounding-mode-(half-odd|unnecessary)|unit-width-(formal|variant|hidden)|integer-width-trunc)$|^(usage|integer-width|precision-increment)\/.|^\.0+#*\/@(#*|@*[*+])$/;

/** No double has more, so these stand for no limit. */
const ALL_FRACTION_DIGITS = 324;
const ALL_SIGNIFICANT_DIGITS = 21;
const MOST_CHARACTERS = 1000;

/** Each gives the kind of setting that a stem is, or nothing for a stem that is not its own. */
type StemReader = (stem: string, skeleton: NumberSkeleton) => string | undefined;

export function parseNumberSkeleton(text: string): NumberSkeleton {
  const invalid = (): Error => invalidParameter('skeleton', 'a valid number format skeleton');
  if (text === '' || text.length > MOST_CHARACTERS) throw invalid();
  const skeleton: NumberSkeleton = { options: {} };
  const kinds = new Set<string>();
  for (const given of text
    .replace(/(^|\s)%x100(?!\S)/, '$1percent scale/100')
    .split(/\s+/)
    .filter(Boolean)) {
    const stem = given.replace(/^[^/|:]+/, (name) => lookUp(CONCISE, name) ?? name);
    let kind: string | undefined;
    for (const read of [readNotation, readUnit, readPrecision, readDigits, readSymbols]) kind ??= read(stem, skeleton);
    if (kind === undefined && MISSING.test(stem)) throw notIncluded(`The stem ${stem} of i18n.SimpleNumberFormat`);
    if (kind === undefined || kinds.has(kind)) throw invalid();
    kinds.add(kind);
  }
  return skeleton;
}

const after = (prefix: string, stem: string): string => (stem.startsWith(prefix) ? stem.slice(prefix.length) : '?');

const readNotation: StemReader = (stem, skeleton) => {
  const concise = /^(EE?)(\+[!?])?(0+)$/.exec(stem);
  const long = /^(scientific|engineering)((?:\/(?:[*+]e+|sign-(?:auto|always|never|except-zero)))*)$/.exec(stem);
  if (concise) {
    skeleton.options.notation = concise[1] === 'E' ? 'scientific' : 'engineering';
    skeleton.exponentSign = concise[2] && (concise[2] === '+!' ? 'always' : 'except-zero');
    skeleton.exponentDigits = concise[3].length;
  } else if (long) {
    skeleton.options.notation = long[1];
    skeleton.exponentSign = /sign-([\w-]+)/.exec(long[2])?.[1];
    skeleton.exponentDigits = /[*+](e+)/.exec(long[2])?.[1].length;
  } else if (stem === 'compact-short' || stem === 'compact-long') {
    Object.assign(skeleton.options, { notation: 'compact', compactDisplay: after('compact-', stem) });
  } else if (stem !== 'notation-simple') return undefined;
  return 'notation';
};

const readUnit: StemReader = (stem, skeleton) => {
  const width = after('unit-width-', stem);
  if (WIDTHS.indexOf(width) >= 0) {
    skeleton.width = width;
    return 'width';
  }
  const [, per, unit] = /^(?:unit\/|(per-)?measure-unit\/[a-z]+-)([a-z][a-z\d-]*)$/.exec(stem) ?? [];
  const currency = after('currency/', stem);
  if (per) skeleton.perUnit = unit;
  else if (unit) skeleton.unit = unit;
  else if (stem === 'percent' || stem === 'permille') skeleton.unit = stem;
  else if (isLetters(currency, 3, 3)) Object.assign(skeleton.options, { style: 'currency', currency });
  else if (stem !== 'base-unit') return undefined;
  return per ?? 'unit';
};

/** The least and the most digits of `00#` or `@@*`. */
function countsOf(blueprint: string, unlimited: number): [least: number, most: number] {
  const least = blueprint.replace(/[#*+]/g, '').length;
  return [least, /[*+]/.test(blueprint) ? Math.max(least, unlimited) : blueprint.length];
}

function precisionOf(stem: string): Precision | undefined {
  if (stem === 'precision-integer') return fractionPrecision(0, 0);
  if (stem === 'precision-unlimited') return fractionPrecision(0, ALL_FRACTION_DIGITS);
  const step = /^precision-increment\/(\d*)(?:\.(\d+))?$/.exec(stem);
  if (step) {
    const [, whole, fraction = ''] = step;
    const roundingIncrement = Number(whole + fraction) as Precision['roundingIncrement'];
    const precision = { ...fractionPrecision(fraction.length, fraction.length), roundingIncrement };
    return /^(1|2|5|25)0{0,3}$/.test(String(roundingIncrement)) ? precision : undefined;
  }
  const [, fraction, significant, rule] =
    /^(?:\.(0*(?:[*+]|#*))(?:\/(?=@)|$))?(?:(@+(?:[*+]|#*))([rs])?)?$/.exec(stem) ?? [];
  const places = fraction === undefined ? undefined : fractionPrecision(...countsOf(fraction, ALL_FRACTION_DIGITS));
  if (!significant) return places;
  const [least, most] = countsOf(significant, ALL_SIGNIFICANT_DIGITS);
  if (!places) {
    const none = { ...fractionPrecision(0, 0), minimumFractionDigits: undefined, maximumFractionDigits: undefined };
    return rule ? undefined : { ...none, minimumSignificantDigits: least, maximumSignificantDigits: most };
  }
  // Without a rule, `@@*` keeps at least so many digits, and `@##` at most so many.
  const isFloor = !rule && /[*+]/.test(significant);
  if (!rule && ((!isFloor && least > 1) || places.minimumFractionDigits)) return undefined;
  return {
    ...places,
    minimumSignificantDigits: rule ? least : 1,
    maximumSignificantDigits: isFloor ? least : most,
    roundingPriority: rule === 'r' || isFloor ? 'morePrecision' : 'lessPrecision',
  };
}

const readPrecision: StemReader = (stem, skeleton) => {
  if (stem === 'precision-currency-standard') return 'precision';
  const precision = precisionOf(stem.replace(/\/w$/, ''));
  if (!precision) return undefined;
  skeleton.precision = { ...precision, trailingZeroDisplay: stem.endsWith('/w') ? 'stripIfInteger' : 'auto' };
  return 'precision';
};

const readDigits: StemReader = (stem, skeleton) => {
  const mode = lookUp(ROUNDING_MODES, after('rounding-mode-', stem));
  if (mode) {
    skeleton.roundingMode = mode as DigitOptions['roundingMode'];
    return 'rounding';
  }
  const zeros = /^(?:integer-width\/[*+])?(0+)$/.exec(stem)?.[1];
  if (zeros) {
    skeleton.minimumIntegerDigits = zeros.length;
    return 'integers';
  }
  const scale = Number(after('scale/', stem) || '?');
  if (!Number.isFinite(scale)) return undefined;
  skeleton.scale = scale;
  return 'scale';
};

const readSymbols: StemReader = (stem, skeleton) => {
  const { options } = skeleton;
  const grouping = lookUp(GROUPINGS, after('group-', stem));
  if (grouping !== undefined) {
    options.useGrouping = grouping || false;
    return 'grouping';
  }
  const isAccounting = stem.startsWith('sign-accounting');
  const sign = lookUp(
    SIGNS,
    stem === 'sign-accounting' ? 'auto' : after(isAccounting ? 'sign-accounting-' : 'sign-', stem),
  );
  if (sign) {
    Object.assign(options, { signDisplay: sign, currencySign: isAccounting ? 'accounting' : 'standard' });
    return 'sign';
  }
  if (stem === 'decimal-auto' || stem === 'decimal-always') {
    skeleton.alwaysShowsPoint = stem === 'decimal-always';
    return 'point';
  }
  const digits = stem === 'latin' ? 'latn' : after('numbering-system/', stem);
  if (availableNumberingSystems().indexOf(digits) < 0) return undefined;
  options.numberingSystem = digits;
  return 'digits';
};
