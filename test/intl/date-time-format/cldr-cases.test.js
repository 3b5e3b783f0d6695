import { DateTimeFormat } from 'anyintl';
import cases from 'cldr/3rdparty/cldr/common/testData/datetime/datetime.json' with { type: 'json' };
import { expect, test } from 'vitest';

const NAMES = { 3: 'short', 4: 'long', 5: 'narrow' };
const OPTIONS = {
  G: (width) => ({ era: NAMES[width] ?? 'short' }),
  y: (width) => ({ year: width === 2 ? '2-digit' : 'numeric' }),
  M: (width) => ({ month: NAMES[width] ?? 'numeric' }),
  L: (width) => ({ month: NAMES[width] }),
  d: () => ({ day: 'numeric' }),
  E: (width) => ({ weekday: NAMES[width] }),
  j: () => ({ hour: 'numeric' }),
  h: () => ({ hour: 'numeric', hour12: true }),
  H: () => ({ hour: 'numeric', hourCycle: 'h23' }),
  m: () => ({ minute: 'numeric' }),
  s: () => ({ second: 'numeric' }),
  z: (width) => ({ timeZoneName: width === 4 ? 'long' : 'short' }),
  v: (width) => ({ timeZoneName: width === 4 ? 'longGeneric' : 'shortGeneric' }),
  O: () => ({ timeZoneName: 'shortOffset' }),
};

function partsOf({ locale, calendar, input, dateLength, timeLength, classicalSkeleton = '', semanticSkeleton }) {
  const [, time, zone] = /(.*)\[(.*)\]/.exec(input);
  const fields = (classicalSkeleton.match(/(.)\1*/g) ?? []).map((run) => OPTIONS[run[0]](run.length));
  const parts = new DateTimeFormat(locale, {
    calendar: calendar === 'gregorian' ? 'gregory' : calendar,
    // To ECMA-402 Etc/GMT is UTC. The zone that goes by Greenwich's name is +00:00.
    timeZone: zone === 'Etc/GMT' ? '+00:00' : zone,
    dateStyle: dateLength,
    timeStyle: timeLength,
    ...Object.assign({}, ...fields),
  }).formatToParts(Date.parse(time));
  // A zone name cannot be asked for without a date.
  return semanticSkeleton === 'Z' ? parts.filter((part) => part.type === 'timeZoneName') : parts;
}

// No option asks for a zone's place (VVVV), or for a date and a time without "at".
const expressible = cases.filter((c) => !c.classicalSkeleton?.includes('V') && c.dateTimeFormatType !== 'standard');

/** Where ICU, and so this package, has other text than CLDR's own formatter: see docs/testing.md. */
function isWordedAsInIcu({ locale, input, dateLength, timeLength, classicalSkeleton, semanticSkeleton }) {
  const isZeroOffset = classicalSkeleton === 'O' && input.includes('Etc/GMT');
  return semanticSkeleton === 'MDTZ' || isZeroOffset || (locale === 'ar-SA' && dateLength === 'short' && !!timeLength);
}

/** The cases are from CLDR 48.0, and the data from 48.2, which abbreviates Thai's two halves of the day. */
function expectedOf({ expected }) {
  return expected.replaceAll('\u202f', ' ').replace('ก่อนเที่ยง', 'AM').replace('หลังเที่ยง', 'PM');
}

test.each(expressible.filter((c) => !isWordedAsInIcu(c)))('$locale $expected', (c) => {
  expect(partsOf(c).reduce((text, part) => text + part.value, '')).toBe(expectedOf(c));
});

test.each(expressible.filter(isWordedAsInIcu))('$locale has the fields of $expected', (c) => {
  let rest = c.expected;
  for (const { type, value } of partsOf(c).filter((part) => part.type !== 'literal')) {
    const field = value.replace(/\+[0٠]$/, '');
    expect(rest, type).toContain(field);
    // Like ICU, we show a numeric hour with one digit where CLDR's Thai has two.
    rest = rest.replace(type === 'hour' ? new RegExp(`0?${field}(?!\\d)`) : field, '');
  }
  // Or else a result that lacks fields, or has none, would pass.
  expect(rest).not.toMatch(/\p{Nd}/u);
  expect(rest).not.toBe(c.expected);
});
