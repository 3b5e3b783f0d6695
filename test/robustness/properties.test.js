import { Intl } from 'anyintl';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allLocales } from '../differential/random.js';
import { EXTENSIONS, invoke, SERVICES } from './services.js';

const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, x]) => [key, change(x)]));
const choices = (table) => mapValues(table, (values) => fc.constantFrom(...values));
const locale = fc
  .tuple(fc.constantFrom(...allLocales), fc.oneof(fc.constant(''), fc.constantFrom(...EXTENSIONS)))
  .map(([tag, extension]) => tag + extension);

/**
 * A date's resolved fields describe the pattern that was picked, and asking for those may pick another, as in V8:
 * Chinese `month: 'short'` gives 1970年1月, whose month is `numeric`, which gives 1970/1.
 */
const withoutWidths = (options) =>
  mapValues(options, (x) => (/^(numeric|2-digit|narrow|short|long)$/.test(x) ? 'shown' : x));

describe.each(SERVICES)('$name, row %#', ({ name, required, optional, methods }) => {
  const options = fc
    .tuple(fc.record(choices(required)), fc.record(choices(optional)), fc.subarray(Object.keys(optional)))
    .map(([base, all, names]) => ({ ...base, ...Object.fromEntries(names.map((option) => [option, all[option]])) }));
  const holds = (check) =>
    fc.assert(fc.property(locale, options, fc.record(methods), check), { seed: 402, numRuns: 400 });

  if (methods.formatToParts)
    test('parts join to the string', () => {
      holds((tag, given, args) => {
        const service = new Intl[name](tag, given);
        for (const method of ['format', 'formatRange'].filter((method) => method in methods)) {
          const parts = service[`${method}ToParts`](...args[method]);
          expect(parts.map((part) => part.value).join('')).toBe(service[method](...args[method]));
        }
      });
    });

  test('resolvedOptions() fed back gives the same service', () => {
    holds((tag, given, args) => {
      const first = new Intl[name](tag, given);
      const resolved = first.resolvedOptions();
      // By the standard, `hour12` would override `hourCycle`, and with it h11 and h24.
      const second = new Intl[name](resolved.locale, { ...resolved, hour12: undefined });
      const isPickedByFields = name === 'DateTimeFormat' && !resolved.dateStyle && !resolved.timeStyle;
      const essence = isPickedByFields ? withoutWidths : (options) => options;
      expect(essence(second.resolvedOptions())).toEqual(essence(resolved));
      if (isPickedByFields) return;
      for (const method of Object.keys(methods)) {
        expect(invoke(second, method, args[method])).toEqual(invoke(first, method, args[method]));
      }
    });
  });
});
