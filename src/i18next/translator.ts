import type { Values } from '../translate/message/model.js';
import { isObject, NO_VALUES } from '../translate/message/values.js';
import type { Services, Translator } from './api.js';
import type { Emitter } from './events.js';
import type { Follow } from './interpolator.js';
import { keyFromSelector } from './keys.js';
import { copyOf, isString, listOf, readArguments, without } from './options.js';
import { createSearch, isCounted } from './search.js';
import type { Call, Found, Keys, Names, Options, PostProcessor } from './types.js';

/** As in i18next, one that any instance uses serves them all. */
export const postProcessors = /* @__PURE__ */ new Map<string, PostProcessor>();

const NO_PARAMS =
  'defaultValue ordinal context replace lng lngs fallbackLng ns keySeparator nsSeparator returnObjects returnDetails joinArrays postProcess interpolation';

/** With any of these a call takes the long way. */
const RARE_OPTIONS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ 'ordinal context replace lngs fallbackLng keySeparator nsSeparator returnDetails postProcess interpolation skipInterpolation nest ignoreJSONStructure'.split(
    ' ',
  ),
);

/** In this language a key is its own text. */
const isTestLanguage = (language?: string): boolean => language?.length === 6 && language.toLowerCase() === 'cimode';

const hasDefault = (call: Call): boolean =>
  Object.keys(call).some((name) => name.startsWith('defaultValue') && call[name] !== undefined);

export function createTranslator(services: Services, options: Options, emit: Emitter['emit']): Translator {
  const { addressOf, isUsable, find, findText } = createSearch(services, options);

  function toTexts(keys: Keys, call: Call): readonly string[] {
    if (typeof keys === 'string') return [keys];
    return listOf(keys).map((key) =>
      typeof key === 'function' ? keyFromSelector(key, copyOf(options, call)) : String(key),
    );
  }

  function withParams(found: Found, call: Call): Found {
    const { replace, count } = call;
    const values = isObject(replace)
      ? copyOf(replace, count !== undefined && { count })
      : without(call, NO_PARAMS.split(' '));
    return copyOf(found, { usedParams: copyOf(options.interpolation.defaultVariables, values) });
  }

  const follower =
    (own: string, outer?: string): Follow =>
    (key, call) =>
      key === outer && !call.context ? services.logger.warn(`'${key}' refers to itself`) : translate(key, call, own);

  /** Fills in values and references, and runs the post-processors. `outer` is the key whose text refers to this one. */
  function finish(text: unknown, keys: readonly string[], call: Call, found: Found, outer?: string): unknown {
    const syntax = services.i18nFormat;
    const language = call.lng || translator.language || found.usedLng;
    if (syntax?.parse) {
      const all = copyOf(options.interpolation.defaultVariables, call);
      text = syntax.parse(text, all, language, found.usedNS, found.usedKey, { resolved: found });
    } else if (typeof text === 'string' && !call.skipInterpolation) {
      const { replace } = call;
      const values = (typeof replace === 'object' && replace) || call;
      const follow = call.nest === false ? undefined : follower(keys[0], outer);
      text = services.interpolator.fill(text, values as Values, language, call, call.interpolation, follow);
    }
    const names = call.postProcess || options.postProcess;
    if (!names || text == null || call.applyPostProcessor === false) return text;
    const resolved = options.postProcessPassResolved && { i18nResolved: withParams(found, call) };
    const told = copyOf(resolved, call, found.res && { lng: language }) as Call;
    for (const name of listOf(names).slice())
      text = postProcessors.get(name)?.process(text, keys, told, translator) ?? text;
    return text;
  }

  function defaultOf(call: Call): unknown {
    if (!isCounted(call)) return call.defaultValue;
    const form = (kind: Call): unknown =>
      call['defaultValue' + services.pluralResolver.getSuffix(call.lng || translator.language, call.count, kind)];
    return zeroDefault(call) || form(call) || (call.ordinal && form({})) || call.defaultValue;
  }

  const zeroDefault = (call: Call): unknown =>
    call.count === 0 && !call.ordinal && call[`defaultValue${options.pluralSeparator}zero`];

  /** Hands a key that is missing, or whose default has changed, to the app or its backend. */
  function save(namespace: string, key: string, shown: unknown, isKeyShown: boolean, isUpdate: boolean, call: Call) {
    const { languageUtils, pluralResolver, backendConnector, utils } = services;
    const language = (call.lng || translator.language) as string;
    const { saveMissingTo, missingKeyHandler } = options;
    const fallbacks = languageUtils.getFallbackCodes(options.fallbackLng, language);
    const isToFallbacks = saveMissingTo === 'fallback' && fallbacks[0];
    const own = saveMissingTo === 'all' ? languageUtils.toResolveHierarchy(language) : [language];
    const languages = isToFallbacks ? fallbacks.slice() : own;
    const hidesKey = isKeyShown && (call.missingKeyNoValueFallbackToKey || options.missingKeyNoValueFallbackToKey);
    const send = (to: string[], suffix: string): void => {
      const given = (suffix && call['defaultValue' + suffix]) || defaultOf(call);
      const text = hasDefault(call) && given !== shown ? given : hidesKey ? undefined : shown;
      const args = [to, namespace, key + suffix, text, isUpdate, copyOf(call)] as const;
      if (missingKeyHandler) missingKeyHandler(...args);
      else if (utils.hasLoadedNamespace(namespace)) backendConnector.saveMissing(...args);
      emit('missingKey', to, namespace, key + suffix, shown);
    };
    if (!options.saveMissingPlurals || !isCounted(call)) return send(languages, '');
    for (const to of languages) {
      const zero = zeroDefault(call) ? options.pluralSeparator + 'zero' : [];
      for (const suffix of new Set(pluralResolver.getSuffixes(to, call).concat(zero))) send([to], suffix);
    }
  }

  /** Each member is translated on its own, and so may come from another language. */
  function translateGroup(group: Values, found: Found, call: Call, isDefault: boolean): unknown {
    const separator = call.keySeparator ?? options.keySeparator;
    if (!separator) return found.res;
    const isList = Array.isArray(group);
    const translated = (isList ? [] : {}) as Record<string, unknown>;
    for (const name of Object.keys(group)) {
      const key = (isList ? found.exactUsedKey : found.usedKey) + separator + name;
      const member = translate(key, copyOf(call, { joinArrays: false }, isDefault && { defaultValue: group[name] }));
      translated[name] = member === key ? group[name] : member;
    }
    return translated;
  }

  /** What a search comes to: a text, a group, a list, a default or the key. */
  function answer(keys: readonly string[], call: Call, found: Found, outer?: string): unknown {
    const { path, namespaces } = addressOf(keys[keys.length - 1], call);
    const key = path.text;
    const namespace = namespaces[namespaces.length - 1];
    const fullKey = namespace + String(call.nsSeparator ?? options.nsSeparator ?? ':') + key;
    if (isTestLanguage(call.lng || translator.language)) {
      Object.assign(found, { usedKey: key, exactUsedKey: key, usedLng: call.lng || translator.language });
      found.usedNS = namespace;
      return call.appendNamespaceToCIMode || options.appendNamespaceToCIMode ? fullKey : key;
    }
    const { res } = found;
    const isDefaulted = hasDefault(call);
    const given = defaultOf(call);
    const group = !res && isDefaulted ? given : res;
    const syntax = services.i18nFormat;
    if (isObject(group) && !(group instanceof RegExp) && (!syntax || syntax.handleAsObject)) {
      const glue = call.joinArrays ?? options.joinArrays;
      const inner = copyOf(call, { ns: namespaces });
      if (isString(glue) && Array.isArray(group)) {
        if (res) return finish(group.join(glue), keys, call, found, outer);
      } else if (call.returnObjects || options.returnObjects) return translateGroup(group, found, inner, !res);
      else if (options.returnedObjectHandler) return options.returnedObjectHandler(found.usedKey || key, group, inner);
      // Apps compare with this very sentence.
      else return `key '${key} (${translator.language})' returned an object instead of string.`;
    }
    const isMissing = !isUsable(res);
    const isKeyShown = isMissing && !(isDefaulted && isUsable(given));
    const shown = isKeyShown ? key : isMissing ? given : res;
    const isUpdate = !!(options.updateMissing && isDefaulted && given !== shown);
    if (isMissing || isUpdate) {
      services.logger.log(
        isUpdate ? 'updateKey' : 'missingKey',
        call.lng || translator.language,
        namespace,
        key,
        shown,
      );
      if (options.debug && !services.utils.hasLoadedNamespace(namespace))
        services.logger.warn(`'${key}' is asked for before its namespace ${namespace} has been loaded`);
      if (options.saveMissing) save(namespace, key, shown, isKeyShown, isUpdate, call);
    }
    const text = finish(shown, keys, call, found, outer);
    const named = options.appendNamespaceToMissingKey ? fullKey : key;
    const result = isKeyShown && text === key ? named : text;
    if (!isMissing || !options.parseMissingKeyHandler) return result;
    return options.parseMissingKeyHandler(named, isDefaulted ? result : undefined, copyOf(call));
  }

  const hasUsualSearch =
    options.ignoreJSONStructure && options.keySeparator !== options.nsSeparator && !services.i18nFormat;

  /** Apps make most of their calls with a key, some values and at most a count. Undefined for any other call. */
  function translateUsual(key: string, call: Call, outer?: string): unknown {
    let { language } = translator;
    let ns: Names | undefined;
    let count: unknown;
    for (const name in call) {
      if (name === 'ns') ns = call.ns;
      else if (name === 'lng') language = call.lng || language;
      else if (name === 'count') count = isCounted(call) ? call.count : undefined;
      else if (RARE_OPTIONS.has(name) && call[name] !== undefined) return undefined;
    }
    if (options.postProcess || options.returnDetails || options.updateMissing || isTestLanguage(language))
      return undefined;
    const text = key && findText(key, language as string, ns, count);
    return text ? services.interpolator.fill(text, call, language, call, undefined, follower(key, outer)) : undefined;
  }

  function translate(given: Keys | undefined, call: Call, outer?: string): unknown {
    const usual = hasUsualSearch && typeof given === 'string' ? translateUsual(given, call, outer) : undefined;
    if (usual !== undefined) return usual;
    if (given == null) return '';
    const keys = toTexts(given, call);
    const found = find(keys, translator.language, call);
    const res = answer(keys, call, found, outer);
    return (call.returnDetails ?? options.returnDetails) ? withParams(Object.assign(found, { res }), call) : res;
  }

  const translator: Translator = Object.assign(Object.create(services), {
    options,
    language: undefined,
    translate(keys?: Keys, second?: unknown, third?: unknown) {
      const read = options.overloadTranslationOptionHandler;
      const isBare = second === undefined && third === undefined && read === readArguments;
      // biome-ignore lint/complexity/noArguments: a rest parameter would make a list for every call
      const call = isBare || typeof second === 'object' ? (second as Call) : read(arguments);
      return translate(keys, call || NO_VALUES);
    },
    resolve: (keys: Keys, call: Call = {}) => find(toTexts(keys, call), translator.language, call),
    exists(keys?: Keys, given?: Call) {
      const call = given || {};
      const res = keys == null ? undefined : translator.resolve(keys, call).res;
      return res !== undefined && !(call.returnObjects === false && typeof res === 'object');
    },
  });
  return translator;
}
