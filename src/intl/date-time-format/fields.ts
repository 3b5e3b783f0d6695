import { modulo } from './calendars/calendar.js';
import { type CalendarData, listOf } from './data.js';
import type { Digits } from './digits.js';
import {
  DAY_PERIOD_RULES,
  DAY_PERIODS,
  ERAS,
  LEAP_MONTH_FORMATS,
  MONTHS,
  NUMERALS,
  WEEKDAYS,
  YEAR_NAMES,
} from './layout.js';
import type { LocalTime } from './local-time.js';
import { hasLetter, type Pattern, type Token } from './pattern.js';
import { zoneNameWriter } from './zones/display-name.js';

export type FieldWriter = (local: LocalTime) => string;

export interface FieldContext {
  readonly data: CalendarData;
  readonly digits: Digits;
  readonly pattern: Pattern;
  /** The fields that use the locale's traditional numerals. */
  readonly numeralLetters: string;
}

const NOON = 2;
const STAND_ALONE = 3;
const NUMERIC_MONTH = 6;

/** Abbreviated, wide or narrow. */
function nameWidth({ width }: Token): number {
  return width === 4 ? 1 : width === 5 ? 2 : 0;
}

/** The numerals of a field whose values are small. */
function numeralsOf(token: Token, { data, digits, numeralLetters }: FieldContext): readonly string[] {
  if (numeralLetters.indexOf(token.letter) >= 0) return listOf(data.entry(NUMERALS));
  return digits.small[token.width > 1 ? 1 : 0];
}

function yearWriter(token: Token, { data, digits, numeralLetters }: FieldContext): FieldWriter {
  const { write } = digits;
  const { width } = token;
  if (numeralLetters.indexOf('y') >= 0) {
    const numerals = listOf(data.entry(NUMERALS));
    // Hebrew years are written without their thousands, which are understood to be five.
    const understood = data.calendar === 'hebrew' ? 5000 : 0;
    return ({ year }) => numerals[year - understood] || write(year, 1);
  }
  return width === 2 ? (local) => write(modulo(Math.abs(local.year), 100), 2) : (local) => write(local.year, width);
}

function monthWriter(token: Token, context: FieldContext): FieldWriter {
  const { data } = context;
  const form = token.width < 3 ? NUMERIC_MONTH : nameWidth(token) + (token.letter === 'L' ? STAND_ALONE : 0);
  const leapFormat = listOf(data.entry(LEAP_MONTH_FORMATS))[form];
  if (form === NUMERIC_MONTH) {
    const numerals = numeralsOf(token, context);
    return (local) => (local.isLeapMonth ? leapFormat.replace('{0}', numerals[local.month]) : numerals[local.month]);
  }
  const names = listOf(data.entry(MONTHS + form));
  return (local) => (local.isLeapMonth ? leapFormat.replace('{0}', names[local.monthName]) : names[local.monthName]);
}

function dayPeriodWriter(token: Token, { data, pattern }: FieldContext): FieldWriter {
  const names = listOf(data.common(DAY_PERIODS + nameWidth(token)));
  if (token.letter === 'a') return (local) => names[local.hour < 12 ? 0 : 1];
  const rules = token.letter === 'B' ? data.common(DAY_PERIOD_RULES) : '';
  const showsMinutes = hasLetter(pattern, 'm');
  const showsSeconds = hasLetter(pattern, 's');
  return ({ hour, minute, second }) => {
    // It is noon for as long as the clock, as shown, reads twelve.
    const isNoon = hour === 12 && !(showsMinutes && minute) && !(showsSeconds && second);
    return (isNoon && names[NOON]) || names[parseInt(rules[hour], 16)] || names[hour < 12 ? 0 : 1];
  };
}

/** Chooses, once, everything about a field that does not depend on the time. */
export function fieldWriter(token: Token, context: FieldContext): FieldWriter {
  const { data, digits } = context;
  const numerals = numeralsOf(token, context);
  switch (token.letter) {
    case 'G': {
      const names = listOf(data.entry(ERAS + nameWidth(token)));
      return (local) => names[local.era];
    }
    case 'y':
      return yearWriter(token, context);
    case 'r':
      return (local) => digits.write(local.relatedYear, 1);
    case 'U': {
      const names = listOf(data.entry(YEAR_NAMES));
      return (local) => names[local.year - 1] || digits.write(local.year, 1);
    }
    case 'M':
    case 'L':
      return monthWriter(token, context);
    case 'd':
      return (local) => numerals[local.day];
    case 'E':
    case 'e':
    case 'c': {
      const names = listOf(data.common(WEEKDAYS + nameWidth(token) + (token.letter === 'c' ? STAND_ALONE : 0)));
      return (local) => names[local.weekday];
    }
    case 'a':
    case 'b':
    case 'B':
      return dayPeriodWriter(token, context);
    case 'h':
      return (local) => numerals[local.hour % 12 || 12];
    case 'K':
      return (local) => numerals[local.hour % 12];
    case 'H':
      return (local) => numerals[local.hour];
    case 'k':
      return (local) => numerals[local.hour || 24];
    case 'm':
      return (local) => numerals[local.minute];
    case 's':
      return (local) => numerals[local.second];
    case 'S': {
      const divisor = Math.pow(10, 3 - token.width);
      return (local) => digits.write((local.millisecond / divisor) | 0, token.width);
    }
    default:
      return zoneNameWriter(token, data, digits);
  }
}
