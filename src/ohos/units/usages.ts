import { toRangeEnds } from '../../intl/number-format/decimal.js';
import type { NumberFormatSettings } from '../../intl/number-format/options.js';
import { RelativeTimeFormat } from '../../intl/relative-time-format/relative-time-format.js';
import { lookUp } from '../../locale-data/table.js';
import { convert, quantityOf, withoutNoise } from './convert.js';
import { type Formatter, mixedFormatter, unitFormatter } from './formatter.js';
import { preferencesOf } from './preferences.js';

export interface Measure {
  readonly settings: NumberFormatSettings;
  /** The unit of the numbers that are given. */
  readonly unit: string;
  /** The tag as it was requested, with its region and keywords. */
  readonly locale: string;
  /** Whether the options state fraction or significant digits. */
  readonly hasOwnDigits: boolean;
}

/**
 * The platform's names are those of an older CLDR. Each has today's usage for its quantity here, and `smallest` where
 * only the smallest of that usage's units is meant.
 */
const CLDR_USAGES =
  '|area-land-agricult:land|area-land-commercl:land|area-land-residntl:land' +
  '|length-person:person|length-person-small:person' +
  '|length-person-informal:person-height|length-person-small-informal:person' +
  '|length-rainfall:rainfall|length-snowfall:snowfall|length-vehicle:vehicle' +
  '|length-road:road|length-road-informal:road|length-road-small:road smallest' +
  '|length-visiblty:visiblty|length-visiblty-small:visiblty smallest' +
  '|speed-road-travel:default|speed-wind:wind|temperature-person:default|temperature-weather:weather' +
  '|volume-vehicle-fuel:vehicle|default:default|';

const OWN_USAGES = ['elapsed-time-second', 'size-file-byte', 'size-shortfile-byte'];

const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

/** Above this, a file's size moves to the next unit. */
const LARGEST_SIZE = 900;

/** The platform's month has 30 days, and its year 12 of those. */
const TIME_UNITS = ['second', 'minute', 'hour', 'day', 'month', 'year'] as const;
const TIME_UNIT_SECONDS = [1, 60, 3600, 86_400, 2_592_000, 31_104_000];

export function isUsage(name: string): boolean {
  return OWN_USAGES.indexOf(name) >= 0 || lookUp(CLDR_USAGES, name) !== undefined;
}

/** A unit that the usage cannot convert is shown as it is. */
export function usageFormatter(usage: string, measure: Measure): Formatter {
  const converting =
    usage === 'elapsed-time-second'
      ? elapsedTime(measure)
      : usage.startsWith('size-')
        ? fileSize(measure, usage === 'size-shortfile-byte')
        : preferredUnits(measure, usage);
  return converting ?? unitFormatter(measure.settings, measure.unit);
}

/** How a number is shown once its unit is chosen. */
interface Choice {
  readonly formatter: Formatter;
  convert(value: number): number;
}

/** As on the platform, the start of a range chooses the unit for both ends. */
function choosing(choose: (value: number) => Choice): Formatter {
  return {
    format(value) {
      const choice = choose(Number(value));
      return choice.formatter.format(choice.convert(Number(value)));
    },
    formatRange(start, end) {
      toRangeEnds(start, end);
      const choice = choose(Number(start));
      return choice.formatter.formatRange(choice.convert(Number(start)), choice.convert(Number(end)));
    },
  };
}

function preferredUnits({ settings, unit, locale }: Measure, usage: string): Formatter | undefined {
  const quantity = quantityOf(unit);
  if (quantity === undefined || !(usage === 'default' || usage.startsWith(quantity + '-'))) return undefined;
  const fields = (lookUp(CLDR_USAGES, usage) as string).split(' ');
  const preferences = preferencesOf(locale, quantity, fields[0]).slice(fields[1] === 'smallest' ? -1 : 0);
  const choices: Choice[] = [];
  return choosing((value) => {
    const index = preferences.findIndex(
      ({ units, from }, at) => at === preferences.length - 1 || Math.abs(convert(value, unit, units[0])) >= from,
    );
    const { units } = preferences[index];
    choices[index] ??= {
      formatter: units.length > 1 ? mixedFormatter(settings, units[0], units[1]) : unitFormatter(settings, units[0]),
      convert: (given) => convert(given, unit, units[0]),
    };
    return choices[index];
  });
}

function fileSize({ settings, unit, hasOwnDigits }: Measure, isShort: boolean): Formatter | undefined {
  const given = BYTE_UNITS.indexOf(unit);
  if (given < 0) return undefined;
  const inUnit = (value: number, index: number): number =>
    index === given ? value : withoutNoise(value * 1000 ** (given - index));
  return choosing((value) => {
    let index = 0;
    while (index < BYTE_UNITS.length - 1 && Math.abs(inUnit(value, index)) > LARGEST_SIZE) index++;
    const places = index === 0 ? 0 : placesOfSize(Math.abs(inUnit(value, index)), isShort);
    const digits = { ...settings.digits, minimumFractionDigits: places, maximumFractionDigits: places };
    return {
      formatter: unitFormatter(hasOwnDigits ? settings : { ...settings, digits }, BYTE_UNITS[index]),
      convert: (size) => inUnit(size, index),
    };
  });
}

function placesOfSize(size: number, isShort: boolean): number {
  if (size >= (isShort ? 10 : 100)) return 0;
  return isShort && size >= 1 ? 1 : 2;
}

/** Time that has passed, whatever its sign, in whole units. A range is shown in the unit that was given. */
function elapsedTime({ settings, unit }: Measure): Formatter | undefined {
  const known = TIME_UNITS.findIndex((name) => name === unit);
  if (known < 0 && quantityOf(unit) !== 'duration') return undefined;
  const unitSeconds = known < 0 ? convert(1, unit, 'second') : TIME_UNIT_SECONDS[known];
  const plain = unitFormatter(settings, unit);
  const { locale, numberingSystem } = settings;
  const relative = new RelativeTimeFormat(locale, { numeric: 'auto', numberingSystem });
  return {
    formatRange: plain.formatRange,
    format(value) {
      const seconds = withoutNoise(Math.abs(value) * unitSeconds);
      if (!Number.isFinite(seconds)) return plain.format(value);
      let index = TIME_UNITS.length - 1;
      while (index > 0 && seconds < TIME_UNIT_SECONDS[index]) index--;
      return relative.format(-Math.floor(seconds / TIME_UNIT_SECONDS[index]), TIME_UNITS[index]);
    },
  };
}
