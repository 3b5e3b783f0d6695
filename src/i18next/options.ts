import type { Call, Options } from './types.js';

export const isString = (value: unknown): value is string => typeof value === 'string';

/** A plain object, since plugins and apps get to see it. */
export function copyOf<A, B = unknown, C = unknown, D = unknown>(
  a: A,
  b?: B,
  c?: C,
  d?: D,
): NonNullable<A & B & C & D> {
  return Object.assign({}, a, b, c, d) as NonNullable<A & B & C & D>;
}

export function without<Whole extends object>(whole: Whole, names: readonly string[]): Whole {
  const rest = copyOf(whole);
  for (const name of names) delete rest[name as keyof Whole];
  return rest;
}

export function listOf<Item>(items: Item | readonly Item[]): Item[] {
  return Array.isArray(items) ? items : [items as Item];
}

export const contains = <Item>(list: readonly Item[], item: Item): boolean => list.indexOf(item) >= 0;

export function addOnce<Item>(list: Item[], item: Item): void {
  if (!contains(list, item)) list.push(item);
}

/** `t(key, default, description, options)`, of which any but the key may be left out. */
export function readArguments(args: ArrayLike<unknown>): Call {
  const call: Call = typeof args[1] === 'object' ? copyOf(args[1] as Call) : {};
  if (isString(args[1])) call.defaultValue = args[1];
  if (isString(args[2])) call.tDescription = args[2];
  return Object.assign(call, args[3] || (!isString(args[2]) && args[2]));
}

/** Plugins and apps read these from `options`. One that is off is left out, unless every call asks for it. */
export function defaultOptions(): Options {
  return {
    debug: false,
    initAsync: true,
    ns: ['translation'],
    defaultNS: ['translation'],
    fallbackLng: ['dev'],
    fallbackNS: false,
    supportedLngs: false,
    load: 'all',
    preload: false,
    keySeparator: '.',
    nsSeparator: ':',
    pluralSeparator: '_',
    contextSeparator: '_',
    ignoreJSONStructure: true,
    saveMissingTo: 'fallback',
    saveMissingPlurals: true,
    returnEmptyString: true,
    returnDetails: false,
    updateMissing: false,
    postProcess: false,
    overloadTranslationOptionHandler: readArguments,
    interpolation: {
      escapeValue: true,
      prefix: '{{',
      suffix: '}}',
      formatSeparator: ',',
      unescapePrefix: '-',
      nestingPrefix: '$t(',
      nestingSuffix: ')',
      nestingOptionsSeparator: ',',
      maxReplaces: 1000,
      skipOnVariables: true,
    },
  };
}

/** Puts options that have several spellings into one. */
export function normalized(given?: Partial<Options>): Partial<Options> {
  const options = copyOf(given) as Partial<Options>;
  for (const name of ['ns', 'fallbackLng', 'fallbackNS']) if (isString(options[name])) options[name] = [options[name]];
  if (options.supportedLngs && !contains(options.supportedLngs, 'cimode'))
    options.supportedLngs = options.supportedLngs.concat('cimode');
  // Its name up to version 23.
  if (options.initImmediate === false) options.initAsync = false;
  return options;
}

export function refuse(what: string): never {
  throw new Error('anyintl/i18next does not support ' + what);
}

/** Options of earlier versions, without which an app would show other texts than it did. */
export function refuseOutdated(options: Options): void {
  for (const name of ['compatibilityJSON', 'compatibilityAPI', 'whitelist', 'nonExplicitWhitelist'])
    if (options[name] && options[name] !== 'v4') refuse(`the option ${name}: ${options[name]}`);
}
