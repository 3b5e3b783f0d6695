/** The shape of an instance, as apps and plugins know it from i18next. */
import type { BoundCatalog } from '../translate/catalog/catalog.js';
import type { Emitter, Logger, LoggerPlugin } from './events.js';
import type { Interpolator } from './interpolator.js';
import type { Languages } from './languages.js';
import type { Loader } from './loader.js';
import type { Plurals } from './plurals.js';
import type { ResourceAccess, ResourceStore } from './resources.js';
import type {
  Backend,
  Call,
  Detector,
  Done,
  FormatterPlugin,
  FormatValue,
  Found,
  Keys,
  Names,
  Options,
  Resources,
  Selector,
  SyntaxPlugin,
  Translate,
} from './types.js';

/** Under the names by which plugins reach them. */
export interface Services {
  logger: Logger;
  resourceStore: ResourceStore;
  languageUtils: Languages;
  pluralResolver: Plurals;
  formatter: FormatterPlugin;
  interpolator: Interpolator;
  backendConnector: Loader;
  languageDetector?: Detector;
  i18nFormat?: SyntaxPlugin;
  utils: { hasLoadedNamespace(namespace: string): boolean; reloadResources(): unknown };
}

/** Post-processors get it, to translate more. */
export interface Translator extends Services {
  language?: string;
  options: Options;
  translate(keys?: Keys, ...rest: unknown[]): unknown;
  exists(keys?: Keys, call?: Call): boolean;
  resolve(keys: Keys, call?: Call): Found;
}

/** A plugin is an object, or a class that is instantiated by `init`. */
export type Given<Plugin> = Plugin | (new () => Plugin);

export interface Modules {
  external: { init?(instance: Instance): void }[];
  logger?: Given<LoggerPlugin>;
  backend?: Given<Backend>;
  languageDetector?: Given<Detector>;
  formatter?: Given<FormatterPlugin>;
  i18nFormat?: Given<SyntaxPlugin>;
}

export interface FixedTranslate extends Translate {
  lng?: string;
  lngs?: readonly string[];
  ns?: Names;
  keyPrefix?: string | Selector;
}

export interface LoadedCheck {
  lng?: string;
  /** Decides, unless it returns undefined. */
  precheck?(instance: Instance, hasSettled: (language: string, namespace: string) => boolean): boolean | undefined;
}

/** `store`, `translator`, the services and the methods for resources come with `init`. */
export interface Instance extends Emitter, ResourceAccess {
  readonly catalog: BoundCatalog;
  options: Options;
  modules: Modules;
  logger: Logger;
  services: Services;
  store: ResourceStore;
  translator: Translator;
  format?: FormatValue;
  language?: string;
  languages?: string[];
  resolvedLanguage?: string;
  isLanguageChangingTo?: string;
  isInitializing?: boolean;
  isInitialized?: boolean;
  initializedStoreOnce?: boolean;
  initializedLanguageOnce?: boolean;
  t: Translate;
  init(options?: Partial<Options> | Done, done?: Done): Promise<Translate>;
  use(plugin: object): Instance;
  exists(keys?: Keys, call?: Call): boolean | undefined;
  getFixedT(
    language?: Names,
    namespaces?: Names,
    prefix?: string | Selector,
    more?: { scopeNs?: Names },
  ): FixedTranslate;
  changeLanguage(language?: string, done?: Done): Promise<Translate>;
  setResolvedLanguage(language: string): void;
  setDefaultNamespace(namespaces: Names): void;
  hasLoadedNamespace(namespace: string, check?: LoadedCheck): boolean;
  loadResources(language?: string | Done, done?: Done): void;
  reloadResources(languages?: Names | Done, namespaces?: Names | Done, done?: Done): Promise<unknown>;
  loadNamespaces(namespaces: Names, done?: Done): Promise<unknown>;
  loadLanguages(languages: Names, done?: Done): Promise<unknown>;
  hydrate(resources?: Resources, language?: string): Instance;
  dir(language?: string): 'ltr' | 'rtl';
  createInstance(options?: Partial<Options>, done?: Done): Instance;
  cloneInstance(options?: Partial<Options>, done?: Done): Instance;
  toJSON(): object;
}
