import { canonicalizeLocale } from '../intl/abstract/canonicalize.js';
import { warnOnce } from '../locale-data/warn.js';

// The platform's constructors never throw: they pass over what they cannot use. Code that runs there must run here,
// so the standard's error becomes a warning.

export type OptionValues = Record<string, string | number | boolean | undefined>;

/** The well-formed tags among `locales`, and after them the option `locale`. */
export function usableLocales(locales: string | readonly string[] | undefined, option?: string): string[] {
  const usable: string[] = [];
  for (const tag of (Array.isArray(locales) ? locales : [locales]).concat(option)) {
    if (tag === undefined || tag === null || tag === '') continue;
    tolerate('locale', () => usable.push(canonicalizeLocale(String(tag))));
  }
  return usable;
}

/** A copy of the options that have a value. */
export function optionValues(options: object | undefined): OptionValues {
  const given = options as OptionValues;
  const values: OptionValues = Object.create(null);
  for (const name in given) if (given[name] !== undefined && given[name] !== null) values[name] = given[name];
  return values;
}

/**
 * Calls `create` with as many of `options` as it accepts, and deletes the others from them. Of two that conflict, the
 * one that is earlier in `precedence` stays.
 */
export function createLeniently<Result>(
  create: (options: object) => Result,
  options: OptionValues,
  precedence: readonly string[] = [],
): Result {
  try {
    return create(options);
  } catch {
    const accepted: OptionValues = Object.create(null);
    for (const name of Array.from(new Set(precedence.concat(Object.keys(options))))) {
      if (!(name in options)) continue;
      accepted[name] = options[name];
      if (tolerate(name, () => create(accepted))) continue;
      delete accepted[name];
      delete options[name];
    }
    return create(options);
  }
}

/** `name` is an option that some class reads, so the topics are a closed set. */
export function warnOfIgnored(name: string, error: Error): void {
  warnOnce('ohos ' + name, `${error.message}. The ${name} is ignored, as on HarmonyOS.`);
}

function tolerate(name: string, action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    warnOfIgnored(name, error);
    return false;
  }
}

/** The platform's `resolvedOptions` repeats a matcher that was given; the standard's has none. */
export function matchersOf({ localeMatcher, formatMatcher }: OptionValues): OptionValues {
  return optionValues({ localeMatcher, formatMatcher });
}
