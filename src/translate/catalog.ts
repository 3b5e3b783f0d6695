import { Cache } from '../locale-data/cache.js';
import { type Report, toSource } from './bundle.js';
import { TranslationError } from './error.js';
import type { Binding } from './formatters.js';
import { MAX_HEADER_LENGTH } from './limits.js';
import type { SyntaxName, Values } from './model.js';
import { requireTag, Store } from './store.js';
import { SYNTAXES } from './syntaxes/parse.js';
import { type LocaleRequest, preferredTags } from './tags.js';
import { createTranslator } from './translator.js';
import type { AnyMessages, CatalogOptions, MessageSource, Translate, Translator } from './types.js';
import { isObject } from './values.js';

declare const console: { warn(message: string): void } | undefined;

// Symbols keep the state from `Object.keys`, JSON and subclasses, and work through the proxies of UI frameworks.
/** @internal */
export const STORE = /* @__PURE__ */ Symbol('store');
/** @internal */
export const SYNTAX = /* @__PURE__ */ Symbol('syntax');
const TRANSLATORS = /* @__PURE__ */ Symbol('translators');
const CURRENT = /* @__PURE__ */ Symbol('current');
const CURRENT_TRANSLATOR = /* @__PURE__ */ Symbol('currentTranslator');

function warnOnce(): Report {
  const seen = new Cache<string, true>(10_000);
  return ({ message }) => {
    if (seen.get(message)) return;
    seen.set(message, true);
    if (typeof console !== 'undefined') console.warn('anyintl: ' + message);
  };
}

function requireSyntax(syntax: SyntaxName): SyntaxName {
  if (SYNTAXES.indexOf(syntax) < 0) throw new RangeError(`syntax is '${syntax}', not one of ${SYNTAXES.join(', ')}`);
  return syntax;
}

/** What `import('./de.json')` resolves to holds the messages as its default export. */
function unwrapModule(loaded: unknown): unknown {
  if (!isObject(loaded) || !isObject(loaded.default)) return loaded;
  const inner = loaded.default;
  // Bundlers export the file's top-level keys beside it.
  const isModule =
    loaded.__esModule ||
    Object.prototype.toString.call(loaded) === '[object Module]' ||
    Object.keys(loaded).every((name) => name === 'default' || loaded[name] === inner[name]);
  return isModule ? inner : loaded;
}

/** The catalog, on whichever `Intl` an entry point binds it to. */
export class BoundCatalog<Messages = AnyMessages> {
  /** Translates into the current locale. */
  readonly t: Translate<Messages>;
  /** @internal */
  protected readonly [STORE]: Store;
  /** @internal */
  protected readonly [SYNTAX]: SyntaxName;
  /** @internal */
  private readonly [TRANSLATORS] = new Cache<string, Translator>(500);
  /** @internal */
  private [CURRENT]?: Translator;

  /** @internal */
  constructor(binding: Binding, options: CatalogOptions = {}) {
    const { messages = {}, fallbackLocale = 'en', syntax = 'icu', locale, timeZone, onError } = options;
    this[SYNTAX] = requireSyntax(syntax);
    this[STORE] = new Store(binding, requireTag(fallbackLocale), timeZone, onError || warnOnce());
    // An unknown zone is refused now, not by the first message with a date.
    if (timeZone !== undefined) this[STORE].formatters.get('DateTimeFormat', 'en');
    for (const name of Object.keys(messages)) this.add(name, messages[name]);
    if (locale) this.locale = locale;
    const t = (key: string, values?: Values): string => this[CURRENT_TRANSLATOR]()(key, values);
    this.t = t as unknown as Translate<Messages>;
  }

  /** Every locale of the catalog, loaded or not. */
  get locales(): string[] {
    return this[STORE].bundles.map((bundle) => bundle.locale);
  }

  get locale(): string {
    return this[CURRENT_TRANSLATOR]().locale;
  }

  set locale(request: LocaleRequest) {
    this[CURRENT] = this.translator(request) as Translator;
  }

  /** A translator follows later changes to the catalog. */
  translator(request?: LocaleRequest): Translator<Messages> {
    const id =
      typeof request === 'string' && request.length <= MAX_HEADER_LENGTH ? request : preferredTags(request).join();
    let translator = this[TRANSLATORS].get(id);
    if (!translator) {
      translator = createTranslator(this[STORE], preferredTags(id));
      this[TRANSLATORS].set(id, translator);
    }
    return translator as Translator<Messages>;
  }

  /** Adds to a locale's messages. A key that is given again takes its new text. */
  add(locale: string, messages: MessageSource, options: { syntax?: SyntaxName } = {}): this {
    const syntax = requireSyntax(options.syntax || this[SYNTAX]);
    const tag = requireTag(locale);
    const store = this[STORE];
    const accept = (tree: unknown): void => {
      if (!isObject(tree) || typeof tree.then === 'function') {
        const reason = `The messages of ${tag} must be an object, or a function that loads one`;
        throw new TranslationError('invalid-file', reason, { locale: tag });
      }
      store.bundle(tag).add(toSource(tree, syntax));
      store.changed();
    };
    if (typeof messages !== 'function') {
      accept(messages);
      return this;
    }
    const { pending } = store.bundle(tag);
    let running: Promise<void> | undefined;
    const fetch = (): Promise<void> => {
      running ||= Promise.resolve()
        .then(messages as () => unknown)
        .then((loaded) => {
          accept(unwrapModule(loaded));
          pending.delete(fetch);
        })
        .catch((error) => {
          running = undefined;
          throw error;
        });
      return running;
    };
    pending.add(fetch);
    store.changed();
    return this;
  }

  /** Fetches the lazy locales that a reader needs, parents and fallback too. After a failure it can be called again. */
  load(request: LocaleRequest = this.locale): Promise<Translator<Messages>> {
    const fetches: Promise<void>[] = [];
    for (const bundle of this[STORE].viewFor(preferredTags(request)).chain) {
      bundle.pending.forEach((fetch) => {
        fetches.push(fetch());
      });
    }
    // What arrives may inherit from another lazy locale.
    return fetches.length
      ? Promise.all(fetches).then(() => this.load(request))
      : Promise.resolve(this.translator(request));
  }

  /** @internal */
  private [CURRENT_TRANSLATOR](): Translator {
    this[CURRENT] ||= this.translator([this[STORE].binding.defaultLocale(), this[STORE].fallback]) as Translator;
    return this[CURRENT];
  }
}
