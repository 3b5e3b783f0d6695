import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInContext } from 'node:vm';
import { expect } from 'vitest';
import { createBareRealm } from '../../tools/bare-realm.js';
import { folderOf } from '../translate/helpers.js';
import { anyintl } from './helpers.js';

/** Runs `anyintl bundle`, and gives the script with what the command printed. */
export function bundle(flags) {
  const folder = folderOf({});
  const { status, stdout, stderr } = anyintl(folder, [
    'bundle',
    ...flags.split(' ').filter(Boolean),
    '-o',
    'a/intl.js',
  ]);
  expect(status, stderr).toBe(0);
  return { script: readFileSync(join(folder, 'a/intl.js'), 'utf8'), stdout, stderr };
}

/** Loads a script into a realm with no Intl. `run` gives a value or an error's text, and the warnings on the way. */
export function load(script, globals = {}) {
  const warnings = [];
  const realm = createBareRealm({ console: { warn: (text) => warnings.push(text) }, ...globals });
  runInContext(script, realm);
  return function run(code) {
    try {
      return { value: structuredClone(runInContext(code, realm)), warnings: warnings.splice(0) };
    } catch (error) {
      return { value: String(error), warnings: warnings.splice(0) };
    }
  };
}

/** Many calls on what a bundle holds. It is ES5 and stands alone, so that its source runs on any engine. */
// biome-ignore-start lint: ES5
export function exercise(Intl, holds) {
  var results = [];
  var times = [Date.UTC(1890, 5), Date.UTC(2024, 0, 15, 13, 5), Date.UTC(2024, 2, 20), Date.UTC(2300, 6)];
  for (var year = 1970; year < 2030; year += 3) times.push(Date.UTC(year, (year * 5) % 12, 9));
  function each(items, make) {
    (items || []).forEach(function (item) {
      var result = make(item);
      if (result !== undefined) results.push(JSON.stringify([item, result]));
    });
  }
  each(holds.locales, function (locale) {
    each(holds.zones, function (timeZone) {
      each(['short', 'long', 'shortGeneric', 'longGeneric', 'longOffset'], function (timeZoneName) {
        var options = { timeZone: timeZone, timeZoneName: timeZoneName, hour: 'numeric', calendar: 'gregory' };
        var format = new Intl.DateTimeFormat(locale, options);
        return [format.resolvedOptions(), times.map(format.format)];
      });
    });
    each(holds.calendars, function (calendar) {
      each([{}, { dateStyle: 'full', timeStyle: 'full' }, { era: 'long', month: 'short' }], function (options) {
        options.calendar = calendar;
        options.timeZone = 'UTC';
        var format = new Intl.DateTimeFormat(locale, options);
        return [times.map(format.format), format.formatRange(times[1], times[2])];
      });
    });
    each(holds.currencies, function (currency) {
      each(['symbol', 'narrowSymbol', 'code', 'name'], function (currencyDisplay) {
        var options = { style: 'currency', currency: currency, currencyDisplay: currencyDisplay };
        return [1, -2, 1234.567].map(new Intl.NumberFormat(locale, options).format);
      });
      return Intl.DisplayNames && new Intl.DisplayNames(locale, { type: 'currency' }).of(currency);
    });
    each(
      [{}, { notation: 'compact' }, { style: 'unit', unit: 'mile-per-hour', unitDisplay: 'long' }],
      function (options) {
        return Intl.NumberFormat && [0, 1, 22.5, 1234567].map(new Intl.NumberFormat(locale, options).format);
      },
    );
    var text = 'Zoë, ä 10 😀 ภาษาไทย. 日本語です';
    return [
      Intl.PluralRules && new Intl.PluralRules(locale).select(22),
      Intl.ListFormat && new Intl.ListFormat(locale).format(['a', 'b', 'c']),
      Intl.RelativeTimeFormat && new Intl.RelativeTimeFormat(locale).format(-3, 'day'),
      Intl.DurationFormat && new Intl.DurationFormat(locale, { style: 'long' }).format({ hours: 2, minutes: 5 }),
      Intl.DisplayNames && new Intl.DisplayNames(locale, { type: 'language' }).of('pt-BR'),
      Intl.Collator && text.split(' ').sort(new Intl.Collator(locale, { numeric: true }).compare),
      Intl.Locale && new Intl.Locale(locale).maximize().toString(),
      Intl.Segmenter && new Intl.Segmenter(locale).segment(text).containing(11).segment,
    ];
  });
  return results;
}
// biome-ignore-end lint: ES5
