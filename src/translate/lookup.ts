import type { Bundle, Entry } from './bundle.js';
import type { Formatters } from './formatters.js';
import { PLURAL_CATEGORIES, type Values } from './model.js';
import { toNumber } from './values.js';

/** i18next writes `namespace:key`, and leaves out its default namespace, `translation`. */
export function otherSpellings(key: string): string[] {
  const dotted = key.replace(':', '.');
  return [dotted, 'translation.' + key, key.replace(/^translation:/, '')];
}

/** Whether a bundle has the key, or plural forms of it. */
function hasKey(bundle: Bundle, key: string): boolean {
  const { entries } = bundle;
  const hasForm = (suffix: string): boolean =>
    entries.has(`${key}_${suffix}`) || entries.has(`${key}_ordinal_${suffix}`);
  return entries.has(key) || (!!bundle.hasSuffixes && PLURAL_CATEGORIES.concat('plural').some(hasForm));
}

export function chainHas(chain: readonly Bundle[], key: string): boolean {
  return [key, ...otherSpellings(key)].some((spelling) => chain.some((bundle) => hasKey(bundle, spelling)));
}

/** A reference looks in the namespace of its own message first. */
export function referredKey(chain: readonly Bundle[], from: Entry, key: string): string {
  const { namespace } = from.source;
  const local = `${namespace || from.key.split('.')[0]}.${key}`;
  return (namespace || !chainHas(chain, key)) && chainHas(chain, local) ? local : key;
}

/** The i18next message for `count`, `ordinal` and `context`, in i18next's order, and then the `_other` form. */
export function chooseBySuffix(bundle: Bundle, key: string, values: Values, formatters: Formatters): Entry | undefined {
  const { entries } = bundle;
  const { context, ordinal } = values;
  const count = toNumber(values.count);
  const category = Number.isNaN(count)
    ? ''
    : formatters.plurals(bundle.locale, ordinal ? 'ordinal' : 'cardinal').select(count);
  const exact = (stem: string): Entry | undefined =>
    (category &&
      ((ordinal ? entries.get(`${stem}_ordinal_${category}`) : count === 0 && entries.get(stem + '_zero')) ||
        entries.get(`${stem}_${category}`) ||
        (category !== 'one' && count !== 1 && entries.get(stem + '_plural')))) ||
    entries.get(stem);
  const other = (stem: string): Entry | undefined =>
    (ordinal ? entries.get(stem + '_ordinal_other') : undefined) || entries.get(stem + '_other');
  if (typeof context !== 'number' && !(context && typeof context === 'string')) return exact(key) || other(key);
  return exact(`${key}_${context}`) || exact(key) || other(`${key}_${context}`) || other(key);
}
