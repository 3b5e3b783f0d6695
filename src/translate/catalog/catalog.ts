import type { TranslationError } from '../message/error.js';
import type { Setup } from './bundle.js';
import { type LocaleRequest, toHeader } from './requests.js';
import { createStore, type Store } from './store.js';
import { MISSING, STATE } from './symbols.js';
import { createTranslator } from './translator.js';
import type { AnyMessages, CatalogOptions, MessageSource, SyntaxChoice, Translator } from './types.js';

/** @internal */
export type Fetch = () => Promise<void>;

/** @internal */
export interface State {
  readonly store: Store;
  /** The fetches that have yet to succeed, each with its locale. */
  readonly pending: Map<Fetch, string>;
  /** The current locale as it was asked for. Undefined follows the host's. */
  request?: string;
  /** Counts the changes of locale that were asked for, so that `use` can tell whether it is still the last. */
  switches: number;
}

/** The catalog, with the messages and the `Intl` that an entry point sets it up for. */
export class BoundCatalog<Messages = AnyMessages> {
  /** Translates into the current locale. */
  readonly t: Translator<Messages>;
  /** @internal */
  readonly [STATE]: State;

  /** @internal */
  constructor(setup: Setup, options: CatalogOptions = {}) {
    const { messages = {}, locale, timeZone } = options;
    const store = createStore(setup, options);
    const state: State = { store, pending: new Map(), switches: 0 };
    this[STATE] = state;
    // An unknown zone is refused now, not by the first message with a date.
    if (timeZone !== undefined && setup.features.formats.date)
      setup.binding.create('DateTimeFormat', 'en', { timeZone });
    for (const name of Object.keys(messages)) this.add(name, messages[name]);
    if (locale) this.locale = locale;
    const request = (): string => state.request ?? `${setup.binding.defaultLocale()},${store.fallback}`;
    this.t = createTranslator(store, request) as Translator<Messages>;
  }

  /** Every locale of the catalog, loaded or not. */
  get locales(): string[] {
    return this[STATE].store.setup.bundles.map((bundle) => bundle.locale);
  }

  get locale(): string {
    return this.t.locale;
  }

  set locale(request: LocaleRequest) {
    const state = this[STATE];
    const header = toHeader(request);
    state.switches++;
    if (header === state.request) return;
    state.request = header;
    state.store.changed(false);
  }

  /** A translator follows later changes to the catalog. */
  translator(request?: LocaleRequest): Translator<Messages> {
    return this[STATE].store.translator(toHeader(request)) as Translator<Messages>;
  }

  /** Adds to a locale's messages. A key that is given again takes its new text. */
  add(locale: string, messages: MessageSource, options: { syntax?: SyntaxChoice } = {}): this {
    const { store, pending } = this[STATE];
    const tag = store.requireLocale(locale);
    const isLazy = typeof messages === 'function';
    const accept = store.setup.open(tag, store.report, isLazy, options.syntax);
    let running: Promise<void> | undefined;
    const fetch = (): Promise<void> => {
      running ||= Promise.resolve()
        .then(messages as () => unknown)
        .then((loaded) => {
          accept(loaded);
          pending.delete(fetch);
          store.changed(true);
        })
        .catch((error) => {
          running = undefined;
          throw error;
        });
      return running;
    };
    if (isLazy) pending.set(fetch, tag);
    else accept(messages);
    store.changed(true);
    return this;
  }

  /** Whether `load` would have nothing to fetch for this reader and these groups. */
  isLoaded(request: LocaleRequest = this.locale, groups?: readonly string[]): boolean {
    return !this[MISSING](request, groups).length;
  }

  /**
   * Fetches the lazy locales that a reader needs, parents and fallback too. After a failure it can be called again. Of a
   * split catalog it fetches these groups, and every one that was asked for earlier.
   */
  load(request: LocaleRequest = this.locale, groups?: readonly string[]): Promise<Translator<Messages>> {
    const fetches = this[MISSING](request, groups, true).map((fetch) => fetch());
    // What arrives may inherit from another lazy locale.
    return fetches.length
      ? Promise.all(fetches).then(() => this.load(request))
      : Promise.resolve(this.translator(request));
  }

  /** Loads a locale, and then makes it the current one. Of overlapping calls the last one wins. */
  use(request: LocaleRequest, groups?: readonly string[]): Promise<Translator<Messages>> {
    const state = this[STATE];
    const turn = ++state.switches;
    return this.load(toHeader(request), groups).then((translator) => {
      if (turn === state.switches) this.locale = request;
      return translator;
    });
  }

  /** Hands an error to the catalog's `onError`, as a binding does with one that has no caller to reach. */
  report(error: TranslationError): void {
    this[STATE].store.report(error);
  }

  /**
   * The fetches that a reader still needs. With `isAsked`, the groups are to come with every later load too.
   * @internal
   */
  [MISSING](request: LocaleRequest, _groups?: readonly string[], _isAsked?: boolean): Fetch[] {
    const { store, pending } = this[STATE];
    const { chain } = store.viewFor(toHeader(request));
    return Array.from(pending.keys()).filter((fetch) => chain.some((bundle) => bundle.locale === pending.get(fetch)));
  }

  /** Calls `listener` after the current locale or the messages have changed. Returns what ends that. */
  subscribe(listener: () => void): () => void {
    const { listeners } = this[STATE].store;
    // A function of its own, so that one listener can subscribe twice.
    const notify = (): void => listener();
    listeners.add(notify);
    return () => void listeners.delete(notify);
  }
}
