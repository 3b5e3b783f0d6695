import type { BoundCatalog } from '../translate/catalog/catalog.js';
import type { FixedTranslate, Given, Instance, Services } from './api.js';
import { createCatalog } from './catalog.js';
import { createLogger, type LoggerPlugin, withEvents } from './events.js';
import { createFormats } from './formats.js';
import { hydrate } from './hydrate.js';
import { createInterpolator } from './interpolator.js';
import { keyFromSelector } from './keys.js';
import { createLanguages, isRightToLeft } from './languages.js';
import { createLoader, hasSettled, takesCallback } from './loader.js';
import {
  addOnce,
  contains,
  copyOf,
  defaultOptions,
  isString,
  listOf,
  normalized,
  readArguments,
  refuse,
  refuseOutdated,
  without,
} from './options.js';
import { createPlurals } from './plurals.js';
import { createResourceStore, deepCopy, type ResourceAccess } from './resources.js';
import { createTranslator, postProcessors } from './translator.js';
import type { Call, Done, Keys, Names, Options, PostProcessor, Selector, Translate } from './types.js';

declare function setTimeout(callback: () => void): unknown;

const instantiate = <Plugin>(given?: Given<Plugin>): Plugin | undefined =>
  typeof given === 'function' ? new (given as new () => Plugin)() : given;

/** Work answers both through the caller's callback and through a promise, which a failure to load does not reject. */
function answering<Result>(callback: Done | undefined, work: (done: Done) => void): Promise<Result> {
  let resolve: (result: Result) => void;
  const promise = new Promise<Result>((own) => {
    resolve = own;
  });
  // Outside the promise, so that what it throws reaches the caller.
  work((...args) => {
    resolve(args[1] as Result);
    callback?.(...args);
  });
  return promise;
}

/** In the order in which plugins expect to find one another. */
function startServices(instance: Instance): void {
  const { options, modules, services, emit } = instance;
  const { interpolation } = options;
  const logger = createLogger(options, instantiate(modules.logger));
  instance.logger = services.logger = logger;
  instance.store = services.resourceStore = createResourceStore(options.resources || {}, options);
  services.languageUtils = createLanguages(options, logger);
  const plurals = createPlurals(options.pluralSeparator, logger);
  services.pluralResolver = plurals;
  services.formatter = instantiate(modules.formatter) || createFormats(interpolation.formatSeparator || ',', logger);
  services.formatter.init?.(services, options);
  // Up to version 25, an app could give a function of its own here.
  if (modules.formatter || !interpolation.format)
    interpolation.format = (...args) => services.formatter.format(...args);
  services.interpolator = createInterpolator(options, logger);
  services.backendConnector = createLoader(instantiate(modules.backend), services, options).on('*', emit);
  services.languageDetector = instantiate(modules.languageDetector);
  services.languageDetector?.init?.(services, options.detection, options);
  services.i18nFormat = instantiate(modules.i18nFormat);
  services.i18nFormat?.init?.(instance);
  instance.translator = createTranslator(services, options, emit);
  for (const plugin of modules.external) plugin.init?.(instance);
  // A plugin may bring the plurals of an earlier version.
  if (services.pluralResolver === plurals) refuseOutdated(options);
}

function fixedTranslate(instance: Instance, scope?: Names): FixedTranslate {
  const t: FixedTranslate = function (keys, second) {
    const { options } = instance;
    const { lng, lngs, ns, keyPrefix } = t;
    const read = options.overloadTranslationOptionHandler;
    const isBare = second === undefined && read === readArguments;
    // biome-ignore lint/complexity/noArguments: a rest parameter would make a list for every call
    const given = (isBare || typeof second === 'object' ? second : read(arguments)) as Call | undefined;
    const call: Call = given ? Object.assign({ lng, ns }, given) : { lng, ns };
    call.lng ||= lng;
    call.ns ||= ns;
    if (lngs) call.lngs ||= lngs;
    const group = given?.keyPrefix ?? keyPrefix;
    if (!group && typeof keys !== 'function') return instance.t(keys, call);
    const toText = (key?: string | Selector): string | undefined =>
      typeof key === 'function'
        ? keyFromSelector(key, copyOf(options, call, scope && given?.ns == null && { ns: scope }))
        : key;
    const prefix = group ? toText(group) + (options.keySeparator || '.') : '';
    const toKey = (key?: string | Selector): string => prefix + toText(key);
    return instance.t(Array.isArray(keys) ? keys.map(toKey) : toKey(keys as string), call);
  };
  return t;
}

export function createInstance(initial?: Partial<Options>, whenReady?: Done): Instance {
  let catalog: BoundCatalog | undefined;

  function init(given?: Partial<Options> | Done, callback?: Done): Promise<Translate> {
    if (typeof given === 'function') return init({}, given);
    const added = normalized(given);
    const { ns, keySeparator, nsSeparator } = added;
    if (added.defaultNS == null && ns && (isString(given?.ns) || !contains(ns, 'translation'))) added.defaultNS = ns[0];
    const defaults = defaultOptions();
    const options: Options = copyOf(defaults, self.options, added);
    options.interpolation = copyOf(defaults.interpolation, options.interpolation);
    options.keySeparator ??= '.';
    options.ignoreJSONStructure ??= true;
    if (typeof options.overloadTranslationOptionHandler !== 'function')
      options.overloadTranslationOptionHandler = readArguments;
    if (keySeparator !== undefined) options.userDefinedKeySeparator = keySeparator;
    if (nsSeparator !== undefined) options.userDefinedNsSeparator = nsSeparator;
    const { services } = self;
    self.options = options;
    self.isInitializing = true;
    services.utils = { hasLoadedNamespace: self.hasLoadedNamespace, reloadResources: self.reloadResources };
    if (options.isClone) self.translator = createTranslator(services, options, self.emit);
    else startServices(self);
    self.format = options.interpolation.format;
    const [fallback] = services.languageUtils.getFallbackCodes(options.fallbackLng);
    if (!options.lng && !services.languageDetector && fallback !== 'dev') options.lng = fallback;
    for (const name of Object.keys(self.store).filter((own) => /Resource|Data/.test(own)) as (keyof ResourceAccess)[]) {
      const method = (...args: never[]): unknown => {
        const result = (self.store[name] as (...args: never[]) => unknown)(...args);
        return /^(add|remove)/.test(name) ? self : result;
      };
      Object.assign(self, { [name]: method });
    }
    return answering(callback, (done) => {
      const finish: Done = (error, t) => {
        self.isInitializing = false;
        self.isInitialized = true;
        self.emit('initialized', options);
        done(error, t);
      };
      // The app may have chosen a language in the meantime.
      const start = (): unknown =>
        (self.languages || self.isLanguageChangingTo) && !self.isInitialized
          ? finish(null, self.t)
          : self.changeLanguage(options.lng, finish);
      if (options.resources || !options.initAsync) start();
      else setTimeout(start);
    });
  }

  function setLanguage(language: string): void {
    self.language = self.translator.language = language;
    self.languages = self.services.languageUtils.toResolveHierarchy(language);
    self.resolvedLanguage = undefined;
    self.setResolvedLanguage(language);
  }

  /** Of overlapping changes the last one wins. */
  function change(asked: string | undefined, done: Done): void {
    self.isLanguageChangingTo = asked;
    self.emit('languageChanging', asked);
    const { languageDetector: detector, languageUtils } = self.services;
    const settle = (wanted?: Names): void => {
      const codes = wanted ? listOf(wanted) : detector && [];
      const first = codes?.[0];
      const language = self.store.hasLanguageSomeTranslations(first)
        ? first
        : languageUtils.getBestMatchFromCodes(codes);
      if (language) {
        if (!self.language) setLanguage(language);
        self.translator.language ||= language;
        detector?.cacheUserLanguage?.(language);
      }
      self.loadResources(language, (error) => {
        const isLast = self.isLanguageChangingTo === asked;
        if (isLast) self.isLanguageChangingTo = undefined;
        if (isLast && language) {
          setLanguage(language);
          self.emit('languageChanged', language);
        }
        done(error, (keys: Keys, ...rest: unknown[]) => self.t(keys, ...rest));
      });
    };
    if (asked || !detector) settle(asked);
    else if (!detector.async) settle(detector.detect() as Names);
    else if (takesCallback(detector, detector.detect.length > 0)) detector.detect(settle);
    else (detector.detect() as Promise<Names>).then(settle);
  }

  const loadAll = (callback?: Done): Promise<unknown> => answering(callback, (done) => self.loadResources(done));

  const members: Partial<Instance> = {
    options: normalized(initial) as Options,
    modules: { external: [] },
    services: {} as Services,
    logger: createLogger(),
    init,
    createInstance,
    t() {
      const { translator } = self;
      if (!translator) return '';
      // biome-ignore lint/complexity/noArguments: a rest parameter would make a list for every call
      return translator.translate.apply(translator, arguments as never);
    },
    exists: (keys, call) => self.translator?.exists(keys, call),
    getFixedT: (language, ns, keyPrefix, more) =>
      Object.assign(fixedTranslate(self, more?.scopeNs), {
        [isString(language) ? 'lng' : 'lngs']: language,
        ns,
        keyPrefix,
      }),
    use(plugin) {
      const { type, log, warn, error } = (plugin || {}) as Record<string, string | undefined>;
      if (!type) throw new Error(`use() needs a plugin that has a type, and got ${plugin}`);
      if (log && warn && error) self.modules.logger = plugin as LoggerPlugin;
      if (type === '3rdParty') self.modules.external.push(plugin);
      else if (type === 'postProcessor') postProcessors.set((plugin as PostProcessor).name, plugin as never);
      else if (/^(backend|logger|languageDetector|i18nFormat|formatter)$/.test(type))
        Object.assign(self.modules, { [type]: plugin });
      else self.logger.error(`A plugin of the type '${type}' is not supported, and is left out`);
      return self;
    },
    changeLanguage: (language, callback) => answering(callback, (done) => change(language, done)),
    setResolvedLanguage(language) {
      const { languages, store } = self;
      const isReal = (code: string): boolean => code !== 'cimode' && code !== 'dev';
      if (!languages || !isReal(language)) return;
      const best = languages.concat(language).find((code) => isReal(code) && store.hasLanguageSomeTranslations(code));
      if (best && !contains(languages, best)) languages.unshift(best);
      self.resolvedLanguage = best;
    },
    setDefaultNamespace(namespaces) {
      self.options.defaultNS = namespaces;
    },
    hasLoadedNamespace(namespace, { lng, precheck } = {}) {
      const { languages, options } = self;
      const { backendConnector, languageUtils } = self.services;
      if (!self.isInitialized || !languages?.length) return false;
      const language = lng || self.resolvedLanguage || languages[0];
      if (language.toLowerCase() === 'cimode') return true;
      const isOver = (code: string, own = namespace): boolean => hasSettled(backendConnector, code, own);
      const decided = precheck?.(self, isOver);
      if (decided !== undefined) return decided;
      if (self.hasResourceBundle(language, namespace) || !backendConnector.backend || !loadsResources()) return true;
      const requested = lng ? languageUtils.isSupportedCode(lng) && languageUtils.chainOf(lng, false)[0] : language;
      return (!requested || isOver(requested)) && (!options.fallbackLng || isOver(languages[languages.length - 1]));
    },
    loadResources(language, callback) {
      const done = typeof language === 'function' ? language : callback;
      if (!loadsResources()) return done?.(null);
      const { options } = self;
      const { backendConnector, languageUtils } = self.services;
      const current = isString(language) ? language : self.language;
      const codes: string[] = [];
      for (const code of (current ? [current] : languageUtils.getFallbackCodes(options.fallbackLng)).concat(
        options.preload || [],
      ))
        for (const own of /^cimode$/i.test(code) ? [] : languageUtils.chainOf(code)) addOnce(codes, own);
      backendConnector.load(codes, options.ns, (error) => {
        if (!error && !self.resolvedLanguage && self.language) self.setResolvedLanguage(self.language);
        done?.(error);
      });
    },
    reloadResources(...args) {
      const loader = self.services.backendConnector;
      const [languages, namespaces] = args.map((arg) => typeof arg !== 'function' && arg);
      const known = (self.languages || []).concat(Object.keys(loader.state).map((name) => name.split('|')[0]));
      const all = Array.from(new Set(known)).filter((code) => code !== 'cimode');
      const callback = args.find((arg) => typeof arg === 'function') as Done;
      return answering(callback, (done) => loader.reload(languages || all, namespaces || self.options.ns, done));
    },
    loadNamespaces(namespaces, callback) {
      if (!self.options.ns) return answering(callback, (done) => done());
      for (const namespace of listOf(namespaces)) addOnce(self.options.ns, namespace);
      return loadAll(callback);
    },
    loadLanguages(languages, callback) {
      const known = self.options.preload || [];
      const added = listOf(languages).filter(
        (code) => !contains(known, code) && self.services.languageUtils.isSupportedCode(code),
      );
      if (!added.length) return answering(callback, (done) => done());
      self.options.preload = known.concat(added);
      return loadAll(callback);
    },
    hydrate(resources, language) {
      hydrate(self, resources, language);
      return self;
    },
    dir(language = self.resolvedLanguage || self.languages?.[0] || self.language) {
      return language && isRightToLeft(language) ? 'rtl' : 'ltr';
    },
    cloneInstance(given = {}, callback) {
      const own = without(normalized(given), ['forkResourceStore']);
      const clone = createInstance(copyOf(self.options, { preload: false }, own, { isClone: true }));
      const { options } = clone;
      const services = copyOf(self.services);
      options.interpolation = copyOf(self.options.interpolation, own.interpolation);
      if (given.forkResourceStore) services.resourceStore = createResourceStore(deepCopy(self.store.data), options);
      if (own.interpolation) services.interpolator = createInterpolator(options, self.logger);
      Object.assign(clone, { services, store: services.resourceStore, logger: self.logger, language: self.language });
      clone.init({}, callback);
      return clone;
    },
    toJSON() {
      const { options, store, language, languages, resolvedLanguage } = self;
      return { options, store, language, languages, resolvedLanguage };
    },
  };

  const loadsResources = (): unknown => !self.options.resources || self.options.partialBundledLanguages;

  // Not enumerable, so that copying an instance makes no catalog.
  const self = Object.defineProperty(withEvents(members), 'catalog', {
    get() {
      if (!self.store) refuse('reading catalog before init() is called');
      catalog ||= createCatalog(self);
      return catalog;
    },
  }) as Instance;

  if (whenReady && self.options.initAsync) setTimeout(() => init(initial, whenReady));
  else if (whenReady) init(initial, whenReady);
  return self;
}
