import { bestPattern, type PatternSource } from './best-pattern.js';
import { DAY_DIFFERS, dateInterval, ERA_DIFFERS, showsDifference, timeInterval } from './interval-formats.js';
import { INTERVAL_FALLBACK, INTERVAL_FIELDS, RANGE_GLUE } from './layout.js';
import { fieldToken, hasLetter, isAmong, joinPatterns, type Pattern, type Token } from './pattern.js';
import { ALL_FIELDS, DATE_FIELDS, fieldsOf, HOUR_LETTERS, TIME_FIELDS } from './skeleton.js';

/** A field as interval skeletons write it: they do not tell padded numbers from plain ones. */
function normalize(token: Token): Token {
  const isPlain = isAmong(token, 'dmzv') || (token.letter === 'M' && token.width < 3);
  return isPlain || (token.letter === 'E' && token.width < 4) ? fieldToken(token.letter, 1) : token;
}

function timeFieldsOf(pattern: Pattern): Pattern {
  const hasHour = hasLetter(pattern, HOUR_LETTERS);
  return fieldsOf(pattern, TIME_FIELDS)
    .filter((token) => token.letter !== 'O')
    .map((token) => {
      if (isAmong(token, HOUR_LETTERS)) return fieldToken(token.letter, 1);
      return hasHour && isAmong(token, 'abB') && token.width === 4 ? fieldToken(token.letter, 3) : token;
    });
}

/** The fields of the date, from the day up to the one that differs, that a pattern lacks. */
function missingDateFields(date: Pattern, difference: number): Token[] {
  const letters = INTERVAL_FIELDS.slice(difference, DAY_DIFFERS + 1).split('');
  return letters.filter((letter) => !hasLetter(date, letter)).map((letter) => fieldToken(letter, 1));
}

/**
 * The pattern for a range, from the pattern for one moment and the greatest field that differs. Its second half starts
 * at the first letter that it repeats. Undefined if both ends read the same.
 */
export function rangePattern(source: PatternSource, pattern: Pattern, difference: number): Pattern | undefined {
  const { data } = source;
  const best = (fields: Pattern): Pattern => bestPattern(source, fields, true);
  const twice = (half: Pattern): Pattern => joinPatterns(data.entry(INTERVAL_FALLBACK), [half, half]);
  const withDate = (times: Pattern, fields: Pattern): Pattern =>
    fields.length > 0 ? joinPatterns(data.common(RANGE_GLUE), [times, best(fields)]) : times;

  const formats = data.intervalFormats();
  const fields = fieldsOf(pattern, ALL_FIELDS);
  const date = fieldsOf(pattern, DATE_FIELDS);
  const time = timeFieldsOf(pattern);
  const isSameDay = difference > DAY_DIFFERS;

  if (time.length === 0) {
    const interval = isSameDay ? undefined : dateInterval(formats, date.map(normalize), difference);
    if (interval) return interval;
  } else if (isSameDay) {
    const interval = timeInterval(formats, time.map(normalize), difference);
    if (interval) return withDate(interval, date);
  } else if (date.length === 0) {
    return twice(best(missingDateFields(date, Math.min(difference, ERA_DIFFERS + 1)).concat(time)));
  } else if (
    !hasLetter(date, INTERVAL_FIELDS[difference]) &&
    timeInterval(formats, time.map(normalize), DAY_DIFFERS + 1)
  ) {
    return twice(best(missingDateFields(date, difference).concat(fields)));
  }

  const single = best(fields);
  if (!showsDifference(single, difference)) return undefined;
  if (!isSameDay || date.length === 0 || time.length === 0) return twice(single);
  return withDate(twice(best(time.map(normalize))), date.map(normalize));
}
