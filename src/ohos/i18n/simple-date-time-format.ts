import { defaultLocale } from '../../intl/abstract/default-locale.js';
import { numberSymbols } from '../../intl/abstract/numbering-systems.js';
import { bestPattern } from '../../intl/date-time-format/best-pattern.js';
import { hourLetter } from '../../intl/date-time-format/components.js';
import { fieldToken, isAmong, type Pattern, parsePattern } from '../../intl/date-time-format/pattern.js';
import { fieldOf } from '../../intl/date-time-format/skeleton.js';
import { narrowPattern, narrowPlacesOf } from '../dates/narrow-spaces.js';
import { withCycleLetters } from '../dates/pattern.js';
import { invalidParameter, notIncluded, requireDate, requireType } from '../errors.js';
import { FORMATTER } from '../keys.js';
import { valueIn } from '../tags.js';
import { type PatternWriter, patternWriter, planOf } from './pattern-writer.js';
import { type LocaleObject, requireLocale } from './tags.js';
import { appZone } from './time-zone.js';

const LETTERS = 'aAbBcCdDeEFgGhHjJkKLmMOqQrsSuUvVwWxXyYzZ';

/** These choose an hour's letter in a skeleton, and mean nothing in a pattern. */
const SKELETON_LETTERS = 'CjJ';
const OFFSET_LETTERS = 'xXZ';

export class SimpleDateTimeFormat {
  /** @internal */
  private readonly [FORMATTER]: PatternWriter;

  /** @internal */
  constructor(write: PatternWriter) {
    this[FORMATTER] = write;
  }

  format(date: Date): string {
    const time = requireDate(date);
    if (Number.isNaN(time)) throw invalidParameter('date', 'a valid date');
    return this[FORMATTER](time, appZone().rules);
  }
}

function hasOnlyLetters(text: string): boolean {
  return text.split('').every((character) => LETTERS.includes(character));
}

/** The platform wants all text in quotes, even a hyphen or a space: `yyyy'-'MM`. */
export function getSimpleDateTimeFormatByPattern(pattern: string, locale?: LocaleObject): SimpleDateTimeFormat {
  requireType('pattern', pattern, 'string');
  const pieces = pattern.split("'");
  const isValid =
    pattern !== '' &&
    pieces.length % 2 === 1 &&
    pieces.every((piece, index) => index % 2 === 1 || (hasOnlyLetters(piece) && !isApostrophe(pieces, index + 1)));
  const tokens = parsePattern(pattern);
  if (!isValid || tokens.some((token) => isAmong(token, SKELETON_LETTERS))) {
    throw invalidParameter('pattern', 'a valid date time format pattern');
  }
  return new SimpleDateTimeFormat(patternWriter(requireLocale(locale) ?? defaultLocale(), tokens));
}

/** Two quotes outside of quoted text, which are text that is not in quotes. */
function isApostrophe(pieces: readonly string[], index: number): boolean {
  return pieces[index] === '' && pieces[index + 1] !== '';
}

export function getSimpleDateTimeFormatBySkeleton(skeleton: string, locale?: LocaleObject): SimpleDateTimeFormat {
  requireType('skeleton', skeleton, 'string');
  if (!skeleton || !hasOnlyLetters(skeleton)) throw invalidParameter('skeleton', 'a valid date time format skeleton');
  const tag = requireLocale(locale) ?? defaultLocale();
  return new SimpleDateTimeFormat(patternWriter(tag, patternFor(tag, parsePattern(skeleton))));
}

function patternFor(tag: string, skeleton: Pattern): Pattern {
  const plan = planOf(tag);
  const { dataLocale, numberingSystem, hourCycle } = plan.request;
  const offset = skeleton.find((token) => isAmong(token, OFFSET_LETTERS));
  const fields = skeleton.map((token) => {
    if (token.letter === 'j' && token.width < 3) return fieldToken(hourLetter(hourCycle), token.width);
    if (token === offset) return fieldToken('v', 1);
    if (fieldOf(token) >= 0 && !(token.width < 3 && isAmong(token, 'ce'))) return token;
    throw notIncluded(`The skeleton ${token.letter.repeat(token.width)} of i18n.SimpleDateTimeFormat`);
  });
  const source = { ...plan.source, decimal: numberSymbols(dataLocale, numberingSystem).decimal };
  const pattern = bestPattern(source, withCycleLetters(plan, fields, valueIn(tag, 'u', 'hc') || undefined), true);
  const withOffset = pattern.map((token) => (offset && token.letter === 'v' ? offset : token));
  return narrowPattern(withOffset, narrowPlacesOf(dataLocale));
}
