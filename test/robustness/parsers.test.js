import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DateTimeFormat, NumberFormat } from 'anyintl';
import { operands } from 'anyintl/plurals';
import { TranslationError } from 'anyintl/translate';
import { loadCatalog } from 'anyintl/translate/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderOf, setUp } from '../translate/helpers.js';
import { soup } from './soup.js';

// Tags are fuzzed in tags.test.js, plural rules in ../plurals/parse.test.js, and messages and Accept-Language in
// ../translate/properties.test.js.

/** `check` says whether the text was accepted, so that a fuzzer which only ever meets one side fails. */
async function fuzz(texts, numRuns, check) {
  const outcomes = [0, 0];
  const property = fc.asyncProperty(texts, async (text) => void outcomes[+(await check(text))]++);
  await fc.assert(property, { seed: 10, numRuns });
  expect(Math.min(...outcomes)).toBeGreaterThan(numRuns / 50);
}

function attempt(call, refusal) {
  try {
    return call();
  } catch (error) {
    expect(String(error)).toMatch(refusal);
  }
}

const decimals = soup(
  ['0', '1', '9', '00000000', '12345678', '.', 'e', 'E', 'c', '-', '+', '0x', '0B', '0o', ' ', '\ufeff', 'Infinity'],
  6,
);

test('a decimal string has the value that Number() gives it', () => {
  const { format } = new NumberFormat('en', { notation: 'scientific', maximumSignificantDigits: 21 });
  return fuzz(decimals, 10_000, (text) => {
    expect(Number(format(text).replace('∞', 'Infinity'))).toBe(Number(text));
    return !Number.isNaN(Number(text));
  });
});

test("a decimal string's plural operands have its value, or it is a RangeError", () =>
  fuzz(decimals, 5000, (text) => {
    const found = attempt(() => operands(text), /^RangeError: Invalid number /);
    if (found) expect(found.n).toBe(Math.abs(Number(text.replace(/c/i, 'e'))));
    return !!found;
  }));

test('a time zone is a name or an offset, or it is a RangeError', () => {
  const zones = soup(
    ['+', '-', '\u2212', '+05', '-23', '24', '30', '60', ':', '0', 'utc', 'Etc/GMT', 'Asia/', 'Tokyo', '|', ' '],
    3,
  );
  return fuzz(zones, 5000, (timeZone) => {
    const format = attempt(() => new DateTimeFormat('en', { timeZone }), /^RangeError: Invalid timeZone /);
    const isOffset = /^[+-]([01]\d|2[0-3])(:?[0-5]\d)?$/.test(timeZone);
    expect(!!format).toBe(isOffset || /^(utc|Asia\/Tokyo|Etc\/GMT([+-]?0)?)$/i.test(timeZone));
    return !!format;
  });
});

test.each([
  ['icu', '{n, date, ::', '}', ['y', 'M', 'MMM', 'd', 'E', 'c', 'G', 'j', 'h', 'K', 'm', 'S', 'z', 'Q', "'", ' ']],
  [
    'icu',
    '{n, number, ::',
    '}',
    ['.0', '#', '@', '*', '/', 'w', 'E0', '0', ' ', 'currency', '/EUR', 'unit', 'scale', '/2', '%', '+!'],
  ],
  [
    'i18next',
    '{{n, number(',
    ')}}',
    ['style', 'unit', 'minimumFractionDigits', 'style: percent', 'style: unit', ':', ';', '2', '999', "'", ' '],
  ],
])('any %s style in %s…%s shows a value, or is reported', (syntax, head, tail, words) =>
  fuzz(soup(words, 5), 2000, (style) => {
    const { t, errors } = setUp({ en: { k: head + style + tail } }, { syntax, timeZone: undefined });
    expect(t('k', { n: 1e9 })).toMatch(errors.length ? /./ : /^(?!.*(undefined|NaN))./s);
    for (const { reason } of errors) expect(reason).toMatch(/^(Expected|Invalid|A date skeleton|The style|No value)/);
    return errors.length === 0;
  }),
);

test('any bytes in a file load, or are refused with a place', () => {
  const folder = folderOf({});
  const file = join(folder, 'pl.json');
  const clean =
    '{ // zażółć\r\n "config": { "locale": "pl", "plural": "n == 1 ~ 1, TRUE ~ 2" },\n "translation": { "a": { "b": ["{.n} 👋", "\\u00e9\\n"], }, "c": null } }';
  const edits = fc.array(
    fc.tuple(fc.nat(300), fc.nat(4), fc.oneof(soup([...'{}[]",:\\/*\n'], 2), fc.uint8Array({ maxLength: 2 }))),
    { maxLength: 2 },
  );
  const files = fc
    .tuple(fc.constantFrom('utf8', 'utf16le'), edits)
    .map(([encoding, changes]) =>
      changes.reduce(
        (bytes, [at, cut, insert]) =>
          Buffer.concat([bytes.subarray(0, at), Buffer.from(insert, encoding), bytes.subarray(at + cut)]),
        Buffer.from(clean, encoding),
      ),
    );
  return fuzz(files, 1500, async (bytes) => {
    writeFileSync(file, bytes);
    const result = await loadCatalog(folder, { onError() {} }).catch((error) => error);
    if (!(result instanceof Error)) return typeof result.translator('pl')('a.b', { count: 1 }) === 'string';
    expect(result).toBeInstanceOf(TranslationError);
    expect(result.message).toMatch(/pl\.json:[1-9]\d*:[1-9]\d*: \w/);
    return false;
  });
});
