/** What apps and plugins hand to an instance. Apps read the original's declarations, so these serve only this folder. */
import type { Values } from '../translate/message/model.js';

export type Names = string | readonly string[];
export type Selector = (root: never) => unknown;
export type Keys = string | Selector | readonly (string | Selector)[];
export type Done = (error?: unknown, result?: unknown) => void;
export type Translate = (key?: Keys, ...rest: unknown[]) => unknown;
export type FormatValue = (value: unknown, format: string | undefined, language?: string, options?: Call) => unknown;

/** By language, and then by namespace. */
export type Resources = Record<string, Record<string, unknown>>;

type FallbackList = Names | { readonly [language: string]: readonly string[] };
export type Fallback = false | FallbackList | ((language?: string) => FallbackList);

export interface Interpolation {
  prefix?: string;
  suffix?: string;
  nestingPrefix?: string;
  nestingSuffix?: string;
  prefixEscaped?: string;
  suffixEscaped?: string;
  nestingPrefixEscaped?: string;
  nestingSuffixEscaped?: string;
  unescapePrefix?: string;
  unescapeSuffix?: string;
  formatSeparator?: string;
  nestingOptionsSeparator?: string;
  escape?(value: unknown): unknown;
  escapeValue?: boolean;
  useRawValueToEscape?: boolean;
  /** Not of i18next: `escape` also gets the values of `{{- name}}`. */
  escapesRaw?: boolean;
  skipOnVariables?: boolean;
  maxReplaces?: number;
  alwaysFormat?: boolean;
  defaultVariables?: Values;
  format?: FormatValue;
}

/** What both an instance and a single call can set. */
interface Settings {
  [name: string]: unknown;
  lng?: string;
  fallbackLng?: Fallback;
  keySeparator?: string | false;
  nsSeparator?: string | false;
  ignoreJSONStructure?: boolean;
  returnDetails?: boolean;
  joinArrays?: string | false;
  postProcess?: Names | false;
  interpolation?: Interpolation;
  missingInterpolationHandler?: false | ((text: string, match: string[], call?: Call) => unknown);
}

/** The options of `t`, among which its values stand. */
export interface Call extends Settings {
  lngs?: readonly string[];
  ns?: Names;
  keyPrefix?: string | Selector;
  formatParams?: Readonly<Record<string, Values | undefined>>;
  interpolationkey?: string;
}

export interface Options extends Settings {
  ns: string[];
  defaultNS?: Names | false;
  fallbackNS?: Names | false;
  supportedLngs?: readonly string[] | false;
  preload?: readonly string[] | false;
  resources?: Resources;
  pluralSeparator: string;
  maxParallelReads?: number;
  maxRetries?: number;
  retryTimeout?: number;
  interpolation: Interpolation;
  react?: object;
  overloadTranslationOptionHandler(args: ArrayLike<unknown>): Call;
  missingKeyHandler?: false | ((...args: unknown[]) => void);
  parseMissingKeyHandler?: false | ((key: string, defaultText: unknown, call: Call) => unknown);
  returnedObjectHandler?: false | ((key: string, group: unknown, call: Call) => unknown);
}

/** Where a search ended. `res` is what was there. */
export interface Found {
  res?: unknown;
  usedKey?: string;
  exactUsedKey?: string;
  usedLng?: string;
  usedNS?: string;
}

export interface Plugin {
  /** Whether its methods answer through a callback. Without it, the number of their parameters tells. */
  callbackApi?: boolean;
  init?(services: object, ownOptions: unknown, options?: Options): void;
}

export interface Backend extends Plugin {
  read(language: string, namespace: string, done?: Done): unknown;
  create?(...args: unknown[]): unknown;
}

export interface Detector extends Plugin {
  async?: boolean;
  detect(done?: (languages?: Names) => void): unknown;
  cacheUserLanguage?(language: string): void;
}

export interface FormatterPlugin extends Plugin {
  format: FormatValue;
}

/** A syntax of messages, such as ICU's. */
export interface SyntaxPlugin {
  handleAsObject?: boolean;
  options?: Values;
  init?(instance: object): void;
  parse?(text: unknown, call: Call, ...place: unknown[]): unknown;
  addLookupKeys?(keys: string[], key: string, language: string, namespace: string, call: Call): void;
  getResource?(language: string, namespace: string, key: string, call: Call): unknown;
}

export interface PostProcessor {
  name: string;
  process(text: unknown, keys: readonly string[], call: Call, translator: object): unknown;
}
