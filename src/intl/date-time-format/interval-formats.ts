/** Finds a locale's interval patterns, such as `MMM d – d, y`, for the fields of a date or of a time. */
import { listOf } from './data.js';
import { INTERVAL_FIELDS } from './layout.js';
import { fieldToken, hasLetter, isAmong, type Pattern, parsePattern, replaceLetters, type Token } from './pattern.js';
import { HOUR_LETTERS } from './skeleton.js';

/** The greatest field in which two moments differ. The first seven are positions in `INTERVAL_FIELDS`. */
export const ERA_DIFFERS = 0;
export const YEAR_DIFFERS = 1;
export const MONTH_DIFFERS = 2;
export const DAY_DIFFERS = 3;
export const HALF_DAY_DIFFERS = 4;
export const HOUR_DIFFERS = 5;
export const MINUTE_DIFFERS = 6;
export const SECOND_DIFFERS = 7;
export const FRACTION_DIFFERS = 8;

const LETTERS_BY_DIFFERENCE = ['G', 'yYurU', 'ML', 'dEce', 'a', HOUR_LETTERS, 'm', 's', 'S'];

/** By skeleton, a list of patterns. */
type IntervalFormats = ReadonlyMap<string, string>;

/** Whether a pattern has a field as small as the one that differs. */
export function showsDifference(pattern: Pattern, difference: number): boolean {
  return hasLetter(pattern, LETTERS_BY_DIFFERENCE.slice(difference).join(''));
}

function widthOf(pattern: Pattern, letter: string): number {
  return pattern.find((token) => token.letter === letter)?.width ?? 0;
}

/** The skeleton with the same letters as `fields` and the nearest widths, and how far it is. */
function nearestSkeleton(
  formats: IntervalFormats,
  fields: Pattern,
): { skeleton: string; distance: number } | undefined {
  let best: { skeleton: string; distance: number } | undefined;
  formats.forEach((_, skeleton) => {
    if (fields.some(({ letter }) => skeleton.indexOf(letter) < 0)) return;
    const candidate = parsePattern(skeleton);
    if (candidate.length !== fields.length) return;
    let distance = 0;
    candidate.forEach(({ letter, width }) => {
      const wanted = widthOf(fields, letter);
      distance += letter === 'M' && wanted > 2 !== width > 2 ? 0x100 : Math.abs(wanted - width);
    });
    if (!best || distance < best.distance) best = { skeleton, distance };
  });
  return best;
}

function patternFor(formats: IntervalFormats, skeleton: string, difference: number): string {
  return listOf(formats.get(skeleton) ?? '')[difference] ?? '';
}

/** Widens each field that has its skeleton's width to the width that was asked for. */
function widen(pattern: Pattern, skeleton: string, fields: Pattern): Pattern {
  const matched = parsePattern(skeleton + 'a');
  return pattern.map((token): Token => {
    const letter = token.letter === 'L' ? 'M' : token.letter;
    const wanted = widthOf(fields, letter);
    const isWidened = letter !== '' && token.width === widthOf(matched, letter) && wanted > token.width;
    return isWidened ? fieldToken(token.letter, wanted) : token;
  });
}

export function timeInterval(formats: IntervalFormats, fields: Pattern, difference: number): Pattern | undefined {
  // Interval skeletons are only written with h, H and v.
  const withoutPeriod = fields.filter((token) => !isAmong(token, 'ab'));
  const usual = replaceLetters(replaceLetters(replaceLetters(withoutPeriod, 'z', 'v'), 'K', 'h'), 'k', 'H');
  const skeleton = nearestSkeleton(formats, usual)?.skeleton;
  if (!skeleton) return undefined;
  let source = patternFor(formats, skeleton, difference);
  if (!source && difference === HALF_DAY_DIFFERS) source = patternFor(formats, skeleton, HOUR_DIFFERS);
  if (!source) return undefined;
  let pattern: Pattern = parsePattern(source);
  fields.forEach(({ letter }) => {
    const index = 'zKkb'.indexOf(letter);
    if (index >= 0) pattern = replaceLetters(pattern, 'vhHa'[index], letter);
  });
  return widen(pattern, skeleton, fields);
}

/**
 * Where the field that differs is not among `fields`, this looks for a skeleton that adds it. One that had to add the
 * month is the start for adding the year, and then the era.
 */
export function dateInterval(formats: IntervalFormats, fields: Pattern, difference: number): Pattern | undefined {
  const nearest = nearestSkeleton(formats, fields);
  if (!nearest) return undefined;
  let base = nearest.skeleton;
  let extended = '';
  let isCumulative = false;
  for (let current = DAY_DIFFERS; ; current--) {
    let skeleton = base;
    let source = patternFor(formats, base, current);
    if (!source && showsDifference(parsePattern(base), current)) {
      extended = INTERVAL_FIELDS[current] + base;
      source = patternFor(formats, extended, current);
      if (isCumulative) base = extended;
      if (!source && nearest.distance === 0) {
        skeleton = nearestSkeleton(formats, parsePattern(extended))?.skeleton ?? '';
        source = patternFor(formats, skeleton, current);
      }
    }
    if (current === difference) return source ? widen(parsePattern(source), skeleton, fields) : undefined;
    if (current === MONTH_DIFFERS && source && extended) {
      base = extended;
      isCumulative = true;
    }
  }
}
