import { Cache } from '../../locale-data/cache.js';
import { registryRevision } from '../../locale-data/registry.js';
import { shorten, TranslationError } from '../message/error.js';
import { type Formatters, shareFormatters } from '../message/formatters.js';
import type { Report, Setup } from './bundle.js';
import { createReading } from './reading.js';
import { preferredTags } from './requests.js';
import { createTranslator, type View, type Views } from './translator.js';
import type { CatalogOptions, Translator } from './types.js';

declare const console: { warn(message: string): void } | undefined;

/** What is derived from a catalog's messages, and must go when they change. */
export interface Store extends Views {
  readonly listeners: Set<() => void>;
  /** After a change to the messages, or else to the current locale. */
  changed(hasNewMessages: boolean): void;
  translator(request: string): Translator;
  requireLocale(name: string): string;
}

function warnOnce(): Report {
  const seen = new Cache<string, true>(10_000);
  return ({ message }) => {
    if (seen.get(message)) return;
    seen.set(message, true);
    if (typeof console !== 'undefined') console.warn('anyintl: ' + message);
  };
}

export function createStore(setup: Setup, settings: CatalogOptions): Store {
  const { onError = warnOnce(), fallbackLocale = 'en' } = settings;
  const fallback = requireLocale(fallbackLocale);
  const listeners = new Set<() => void>();
  const translators = new Cache<string, Translator>(500);
  let views: Cache<string, View>;
  let formatters: Formatters;
  let dataRevision = -1;
  let thrownByHandler: unknown = listeners;

  function requireLocale(name: string): string {
    const tag = setup.toLocale(name);
    if (tag) return tag;
    throw new TranslationError('invalid-locale', `'${shorten(String(name))}' is no locale such as 'pt' or 'pt-BR'`);
  }

  function createView(locale: string, reader: string): View {
    const chain = Array.from(new Set(setup.chainFor(locale, fallback).concat(setup.chainFor(fallback))));
    const view = { locale, reader, chain, formatters };
    return Object.assign(view, {
      dir: setup.isRightToLeft((chain[0] || view).locale) ? ('rtl' as const) : ('ltr' as const),
      revision: [locale, reader, chain.map((bundle) => bundle.locale + bundle.revision)].join(),
      text: createReading(store, view, 'text'),
      html: createReading(store, view, 'html'),
      rich: createReading(store, view, 'rich'),
    });
  }

  const store: Store = {
    setup,
    settings,
    fallback,
    listeners,
    version: 0,
    requireLocale,
    translator: (request) =>
      translators.get(request) ||
      translators.set(
        request,
        createTranslator(store, () => request),
      ),
    changed(hasNewMessages) {
      store.version++;
      if (hasNewMessages) dataRevision = -1;
      for (const listener of Array.from(listeners)) listener();
    },
    viewFor(request) {
      // Locale data that was imported since, or a setting of `configure`, calls for other formatters.
      if (dataRevision !== registryRevision()) {
        dataRevision = registryRevision();
        formatters = shareFormatters(setup.binding);
        views = new Cache(200);
      }
      const tags = preferredTags(
        request,
        [fallback].concat(setup.bundles.map((bundle) => bundle.locale)),
        setup.respell,
      );
      const served = tags.find((tag) => setup.chainFor(tag).length);
      const locale = served || fallback;
      const reader = served || tags[0] || fallback;
      const id = `${locale} ${reader}`;
      return views.get(id) || views.set(id, createView(locale, reader));
    },
    report(error) {
      try {
        onError(error);
      } catch (thrown) {
        thrownByHandler = thrown;
        throw thrown;
      }
    },
    letThrough(thrown) {
      if (thrown === thrownByHandler) throw thrown;
    },
  };
  return store;
}
