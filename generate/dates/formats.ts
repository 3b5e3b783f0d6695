import { INTERVAL_FIELDS } from '../../src/intl/date-time-format/layout.js';
import { type Pattern, parsePattern, type Token } from '../../src/intl/date-time-format/pattern.js';
import { ALL_FIELDS, fieldOf, fieldsOf, isNumeric } from '../../src/intl/date-time-format/skeleton.js';
import type { CalendarXml } from './calendar-xml.js';
import { joinList, withPlainYears } from './entries.js';

/** A skeleton with its pattern ('' for a field alone), or the position of a style. */
export type Format = { readonly skeleton: string; readonly pattern: string } | { readonly style: number };

const SINGLE_FIELDS = 'GyMEdaHmsSv';

function isSupported(source: string): boolean {
  return parsePattern(source).every((token) => !token.letter || fieldOf(token) >= 0);
}

function spell(fields: Pattern, widthOf: (token: Token) => number): string {
  return fields.map((token) => token.letter.repeat(widthOf(token))).join('');
}

/** Without the widths that only pad a number or repeat an abbreviation. */
function baseWidth(token: Token): number {
  return isNumeric(token) || (token.width < 4 && !'MLce'.includes(token.letter)) ? 1 : token.width;
}

/**
 * Everything that a skeleton can match: each field alone, the styles, and the available formats, which replace those
 * with the same skeleton. The order is ICU's, since the first of two equally near formats wins.
 */
export function orderedFormats(xml: CalendarXml, calendar: string, styles: readonly string[]): Format[] {
  const formats = new Map<string, { base: string; format: Format; isSpecified: boolean }>();
  function add(source: string, format: Format, isSpecified: boolean): void {
    const fields = fieldsOf(parsePattern(source), ALL_FIELDS);
    const key = spell(fields, (token) => token.width);
    const base = spell(fields, baseWidth);
    const isTaken = isSpecified ? formats.get(key)?.isSpecified : [...formats.values()].some((f) => f.base === base);
    if (!isTaken) formats.set(key, { base, format, isSpecified });
  }
  for (const skeleton of SINGLE_FIELDS) add(skeleton, { skeleton, pattern: '' }, false);
  for (const style of [4, 5, 6, 7, 0, 1, 2, 3]) add(styles[style], { style }, false);
  const path = `${calendar}/dateTimeFormats/availableFormats`;
  for (const skeleton of xml.children(path)) {
    const pattern = withPlainYears(xml.value(`${path}/${skeleton}`));
    if (isSupported(skeleton) && isSupported(pattern)) add(skeleton, { skeleton, pattern }, true);
  }
  return [...formats.values()].sort((a, b) => a.base.charCodeAt(0) - b.base.charCodeAt(0)).map(({ format }) => format);
}

/** By skeleton, the list of a calendar's interval patterns. */
export function intervalFormats(xml: CalendarXml, calendar: string): Map<string, string> {
  const path = `${calendar}/dateTimeFormats/intervalFormats`;
  const skeletons = xml.children(path).filter((name) => name !== 'intervalFormatFallback' && isSupported(name));
  return new Map(
    skeletons.sort().map((skeleton) => {
      const patterns: string[] = [];
      for (const letter of xml.children(`${path}/${skeleton}`)) {
        const pattern = withPlainYears(xml.value(`${path}/${skeleton}/${letter}`));
        const field = INTERVAL_FIELDS.indexOf(letter.replace('B', 'a').replace('H', 'h'));
        if (field >= 0 && isSupported(pattern)) patterns[field] ??= pattern;
      }
      return [skeleton, joinList(patterns)];
    }),
  );
}
