// The figures are those of OpenHarmony's `global_i18n`. Several differ from CLDR's, such as the cup and the teaspoon.

const FOOT = 0.3048;
const CUBIC_FOOT = FOOT * (FOOT * FOOT);
const CUBIC_INCH = CUBIC_FOOT / 1728;
const US_GALLON = 231 * CUBIC_INCH;
const IMPERIAL_GALLON = 0.00454609;

/** In meters, square meters, cubic meters, seconds, bytes and kelvins. */
const SIZES: Readonly<Record<string, number>> = {
  meter: 1,
  point: FOOT / 864,
  inch: FOOT / 12,
  foot: FOOT,
  yard: FOOT * 3,
  fathom: FOOT * 6,
  furlong: FOOT * 660,
  mile: FOOT * 5280,
  'nautical-mile': 1852,
  'mile-scandinavian': 10_000,
  dunam: 1000,
  acre: FOOT * FOOT * 43_560,
  hectare: 10_000,
  teaspoon: IMPERIAL_GALLON / 768,
  tablespoon: IMPERIAL_GALLON / 256,
  'fluid-ounce-imperial': IMPERIAL_GALLON / 160,
  'fluid-ounce': IMPERIAL_GALLON / 128,
  'cup-metric': 0.00025,
  cup: IMPERIAL_GALLON / 16,
  'pint-metric': 0.0005,
  pint: IMPERIAL_GALLON / 8,
  liter: 0.001,
  quart: IMPERIAL_GALLON / 4,
  gallon: US_GALLON,
  'gallon-imperial': IMPERIAL_GALLON,
  bushel: IMPERIAL_GALLON * 8,
  barrel: IMPERIAL_GALLON * 36,
  'acre-foot': 43_560 * CUBIC_FOOT,
  second: 1,
  hour: 3600,
  byte: 1,
  gigabyte: 1e9,
  terabyte: 1e12,
  petabyte: 1e15,
  knot: 1852 / 3600,
  kelvin: 1,
  celsius: 1,
  fahrenheit: 5 / 9,
};

/** Where the measurement system is that of the United States. */
export const US_SIZES: Readonly<Record<string, number>> = {
  teaspoon: US_GALLON / 768,
  tablespoon: US_GALLON / 256,
  cup: US_GALLON / 16,
  pint: US_GALLON / 8,
  quart: US_GALLON / 4,
  bushel: CUBIC_INCH * 2150.42,
  barrel: US_GALLON * 42,
};

/** The zero of a scale, in kelvins. */
export const OFFSETS: Readonly<Record<string, number>> = { celsius: 273.15, fahrenheit: 2298.35 / 9 };

/** The platform takes the prefix alone for the size, so that a milliliter is as large as a liter. */
const PREFIXES = { micro: 1e-6, milli: 1e-3, centi: 1e-2, deci: 0.1, hecto: 100, kilo: 1000, mega: 1e6 };

/** Undefined for a unit that the platform does not convert, such as a square or a cube of one with a prefix. */
export function sizeOf(unit: string): number | undefined {
  const [dividend, divisor] = unit.split('-per-').map(simpleSizeOf);
  return unit.includes('-per-') ? dividend && divisor && dividend / divisor : dividend;
}

function simpleSizeOf(unit: string): number | undefined {
  const prefixed = Object.entries(PREFIXES).find(([prefix]) => unit.startsWith(prefix));
  if (prefixed) return prefixed[1];
  const [power, base] = unit.split('-');
  const side = SIZES[base];
  // Multiplied out, since `**` need not give the same last digit on every machine.
  if (power === 'square') return side && side * side;
  return power === 'cubic' ? side && side * side * side : SIZES[unit];
}
