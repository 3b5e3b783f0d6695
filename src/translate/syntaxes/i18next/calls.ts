import type { PluralService } from '../../message/formatters.js';
import type { Values } from '../../message/model.js';
import type { Call, Feature, Output, Reading } from '../../message/scope.js';
import { isObject, merged, toNumber } from '../../message/values.js';
import { bindAdjustable } from './formats.js';
import { keysIn, nest } from './groups.js';

/** `defaultValue`, or its form for the count, such as `defaultValue_other`. */
function defaultOf(options: Values, { formatters, fallback }: Reading): unknown {
  const count = toNumber(options.count);
  const form = (infix: string, type: PluralService): unknown =>
    options[`defaultValue_${infix}${formatters(type, fallback)(count)}`];
  const own = options.ordinal ? form('ordinal_', 'ordinal') : count === 0 && options.defaultValue_zero;
  return (!Number.isNaN(count) && (own || form('', 'cardinal'))) || options.defaultValue;
}

/** A namespace in the key, and then one in the option `ns`, is tried before the scope's own key. */
export function namespacedPaths(key: string, prefix: string, ns: unknown): string[] {
  const paths = prefix && key.includes(':') ? [key] : [];
  for (const name of ([] as unknown[]).concat(ns))
    if (typeof name === 'string') paths.push(`${name}.${prefix}${key}`, `${name}.${key}`);
  return paths;
}

/** i18next takes its options among the values, and a default before them. */
function translate(call: Call, reading: Reading): Output {
  const { key, prefix, extras } = call;
  const hasDefault = typeof call.values === 'string';
  const options = (hasDefault ? merged({ defaultValue: call.values }, extras.tags) : call.values) as Values;
  const { ns, lng, replace, context, joinArrays } = options;
  const hasContext = typeof context === 'number' || (context && typeof context === 'string');
  const hasNamespace = prefix && key.includes(':');
  const hasText = options.defaultValue !== undefined || options.defaultValue_other;
  const takesGroup =
    (options.returnObjects || typeof joinArrays === 'string') && reading.mode === 'text' && !extras.depth;
  if (!(takesGroup || ns || lng || replace || hasContext || hasNamespace || hasText)) return reading.answer(call);
  const target = lng && typeof lng === 'string' ? reading.readingFor(lng) : reading;
  const withContext = (path: string): string[] => (hasContext ? [`${path}_${context}`, path] : [path]);
  const keysBelow = (path: string): string[] => (takesGroup ? keysIn(path, target) : []);
  const path =
    namespacedPaths(key, prefix, ns).find(
      (candidate) => withContext(candidate).some(target.has) || keysBelow(candidate).length,
    ) || prefix + key;
  // A nested message inherits the options, but not the default.
  const text = hasText && !extras.depth ? defaultOf(options, reading) : undefined;
  const replaced = isObject(replace) && {
    values: merged(options, { replace: undefined }, replace),
    extras: merged(extras, { choosers: options }),
  };
  const read = { values: options, defaultText: call.defaultText ?? (typeof text === 'string' ? text : undefined) };
  const adjusted = merged(call, read, replaced);
  const keys = keysBelow(path);
  const group = nest(keys, (inner) => target.answer(adjusted, [`${path}.${inner}`]));
  if (Array.isArray(group) && typeof joinArrays === 'string') return group.join(joinArrays);
  return keys.length && options.returnObjects ? (group as Output) : target.answer(adjusted, withContext(path));
}

export const i18nextCalls: Feature = { translate, formats: { adjustable: bindAdjustable } };
