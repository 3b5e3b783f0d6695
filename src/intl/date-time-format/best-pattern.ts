/** Matching skeletons, as UTS #35 part 4 describes it. Where it leaves a choice, the choice is ICU's. */
import { type AvailableFormat, type CalendarData, listOf } from './data.js';
import { APPEND_FORMATS, FIELD_NAMES, GLUES } from './layout.js';
import { fieldToken, joinPatterns, type Pattern, parsePattern, type Token, textToken } from './pattern.js';
import {
  DATE_FIELDS,
  FIELD_COUNT,
  FRACTION,
  fieldOf,
  HOUR,
  isNumeric,
  MINUTE,
  MONTH,
  SECOND,
  type Skeleton,
  TIME_FIELDS,
  toSkeleton,
  WEEKDAY,
  YEAR,
} from './skeleton.js';

/** All that the choice of a pattern depends on, besides the fields. */
export interface PatternSource {
  readonly data: CalendarData;
  /** Goes before fractional seconds. */
  readonly decimal: string;
  /** Set while a style is itself being made from a skeleton. */
  readonly skipsStyles?: boolean;
}

interface Request {
  readonly source: PatternSource;
  readonly skeleton: Skeleton;
  readonly keepsHourWidth: boolean;
}

const MISSING_FIELD = 0x1000;

/** The nearest format that has no field outside `mask`. There is one for each field alone. */
function nearestFormat({ source, skeleton }: Request, mask: number): AvailableFormat {
  const formats = source.data.availableFormats();
  let best = formats[0];
  let bestDistance = Number.POSITIVE_INFINITY;
  for (let i = 0; i < formats.length; i++) {
    const candidate = formats[i].skeleton;
    if (candidate.mask & ~mask || (source.skipsStyles && formats[i].origin === 'style')) continue;
    let distance = 0;
    for (let field = 0; field < FIELD_COUNT; field++) {
      if (!(mask & (1 << field))) continue;
      distance += candidate.forms[field] ? Math.abs(candidate.forms[field] - skeleton.forms[field]) : MISSING_FIELD;
    }
    if (distance < bestDistance || (distance === bestDistance && candidate.mask < best.skeleton.mask)) {
      best = formats[i];
      bestDistance = distance;
    }
  }
  return best;
}

function adjustField(token: Token, format: AvailableFormat, request: Request): Token {
  const field = fieldOf(token);
  const wanted = field < 0 ? undefined : request.skeleton.tokens[field];
  if (!wanted) return token;
  const width = wanted.letter === 'E' ? Math.max(3, wanted.width) : wanted.width;
  // A locale that answers a skeleton with another width, or with text for a number, means it.
  const isDeliberate =
    format.origin === 'skeleton' &&
    wanted.letter !== 'c' &&
    (format.skeleton.tokens[field]?.width === width || isNumeric(token) !== isNumeric(wanted));
  const keepsWidth = isDeliberate || field === MINUTE || field === SECOND || (field === HOUR && request.keepsHourWidth);
  const keepsLetter = field === MONTH || field === WEEKDAY || field === YEAR;
  return fieldToken(keepsLetter ? token.letter : wanted.letter, keepsWidth ? token.width : width);
}

function adjustedPattern(format: AvailableFormat, request: Request): Pattern {
  return parsePattern(format.pattern).map((token) => adjustField(token, format, request));
}

/** A pattern for the fields in `mask`. Like ICU's, it is put together from two formats at most. */
function appendedPattern(request: Request, mask: number): Pattern {
  if (mask === 0) return [];
  const { data, decimal } = request.source;
  const format = nearestFormat(request, mask);
  let pattern = adjustedPattern(format, request);
  let missing = mask & ~format.skeleton.mask;

  const fraction = request.skeleton.tokens[FRACTION];
  const seconds = pattern.findIndex((token) => token.letter === 's') + 1;
  if (fraction && seconds > 0) {
    pattern = pattern.slice(0, seconds).concat(textToken(decimal), fraction, pattern.slice(seconds));
    missing &= ~(1 << FRACTION);
  }
  if (missing === 0) return pattern;

  const addition = nearestFormat(request, missing);
  const field = 31 - Math.clz32(addition.skeleton.mask);
  const label = [textToken(listOf(data.common(FIELD_NAMES))[field])];
  return joinPatterns(listOf(data.entry(APPEND_FORMATS))[field], [pattern, adjustedPattern(addition, request), label]);
}

/** The date style, from 0 for full to 3 for short, that a skeleton is most like. */
function styleOf({ tokens }: Skeleton): number {
  const monthWidth = tokens[MONTH]?.width;
  if (monthWidth === 4) return tokens[WEEKDAY] ? 0 : 1;
  return monthWidth === 3 ? 2 : 3;
}

/** The locale's pattern for some fields. With `keepsHourWidth`, the locale decides whether hours are padded. */
export function bestPattern(source: PatternSource, fields: Pattern, keepsHourWidth: boolean): Pattern {
  const skeleton = toSkeleton(fields);
  const request = { source, skeleton, keepsHourWidth };
  const whole = nearestFormat(request, skeleton.mask);
  if (whole.skeleton.mask === skeleton.mask) return adjustedPattern(whole, request);
  const date = appendedPattern(request, skeleton.mask & DATE_FIELDS);
  const time = appendedPattern(request, skeleton.mask & TIME_FIELDS);
  if (date.length === 0 || time.length === 0) return date.concat(time);
  return joinPatterns(source.data.entry(GLUES + styleOf(skeleton)), [time, date]);
}
