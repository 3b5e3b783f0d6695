import { toIntlMathematicalValue } from './decimal.js';
import { readSettings } from './options.js';
import { layOut, render } from './render.js';
import { planFor } from './styles.js';

/** Formats once, with no `NumberFormat` object. */
export function formatNumeric(value: unknown, locales: unknown, options: unknown): string {
  const plan = planFor(readSettings(locales, options));
  return render(plan, layOut(plan, toIntlMathematicalValue(value), 0), undefined);
}

/** The `toLocaleString` of `Number.prototype` or `BigInt.prototype`, whose `valueOf` checks the receiver. */
export function numericMethods(prototype: { valueOf(): unknown }): object {
  const { valueOf } = prototype;
  return {
    toLocaleString(this: unknown, locales: unknown = undefined, options: unknown = undefined): string {
      return formatNumeric(valueOf.call(this), locales, options);
    },
  };
}
