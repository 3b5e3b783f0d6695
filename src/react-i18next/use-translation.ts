import * as React from 'react';
import type { Instance } from '../i18next/api.js';
import { keyFromSelector } from '../i18next/keys.js';
import { addOnce, contains, copyOf, isString, listOf } from '../i18next/options.js';
import type { Names, Selector, Translate } from '../i18next/types.js';
import { property } from '../translate/message/values.js';
import { getDefaults, type ReactInstance, type ReactOptions, useProvided, warnOfNoInstance } from './context.js';

export interface HookOptions extends ReactOptions {
  i18n?: ReactInstance;
  lng?: string;
  keyPrefix?: string | Selector;
}

interface Members {
  t: Translate;
  i18n: Instance;
  ready: boolean;
}

export type Translation = [t: Translate, i18n: Instance, ready: boolean] & Members;

/** With no instance, a call shows its default or its key. */
const withoutInstance: Translate = (keys, second) => {
  const key = listOf(keys).slice(-1)[0];
  return [second, property(second, 'defaultValue')].find(isString) ?? (typeof key === 'function' ? '' : key);
};

function isReady(i18n: Instance, namespaces: readonly string[], { lng, bindI18n }: HookOptions): boolean {
  if (!i18n.isInitialized && !i18n.initializedStoreOnce) return false;
  const isLoaded = (namespace: string): boolean =>
    i18n.hasLoadedNamespace(namespace, {
      lng,
      // An app that listens for the start of a change wants to wait for the new language.
      precheck({ isLanguageChangingTo: next, services }, hasSettled) {
        const waits = next && String(bindI18n).includes('languageChanging') && services.backendConnector.backend;
        return waits && !hasSettled(next, namespace) ? false : undefined;
      },
    });
  return !i18n.languages?.length || namespaces.every(isLoaded);
}

function load(i18n: Instance, namespaces: readonly string[], language: string | undefined, done: () => void): void {
  const whenInitialized = (): void => {
    if (!i18n.isInitialized) return void i18n.on('initialized', whenInitialized);
    i18n.off?.('initialized', whenInitialized);
    done();
  };
  if (language && !contains(i18n.options.preload || [], language)) {
    for (const namespace of namespaces) addOnce(i18n.options.ns, namespace);
    i18n.loadLanguages(language, whenInitialized);
  } else i18n.loadNamespaces(namespaces, whenInitialized);
}

function noteUse(i18n: ReactInstance, namespaces: readonly string[]): void {
  const used: string[] = [];
  i18n.reportNamespaces ||= {
    addUsedNamespaces(added) {
      for (const namespace of added) addOnce(used, namespace);
    },
    getUsedNamespaces: () => used.slice(),
  };
  i18n.reportNamespaces.addUsedNamespaces?.(namespaces);
}

export function useTranslation(ns?: Names, given?: HookOptions): Translation {
  const { i18n, defaultNS } = useProvided(given?.i18n);
  const options: HookOptions = copyOf(getDefaults(), i18n?.options?.react, given);
  const { lng, keyPrefix, bindI18n, bindI18nStore, useSuspense, nsMode } = options;
  const namespaces = listOf(ns || defaultNS || i18n?.options?.defaultNS || 'translation');
  if (i18n) noteUse(i18n, namespaces);
  else warnOfNoInstance('useTranslation');

  const events = React.useRef(0);
  const subscribe = React.useCallback(
    (notify: () => void) => {
      const listener = (): void => {
        events.current++;
        notify();
      };
      const toggle = (method: 'on' | 'off'): void => {
        if (bindI18n) for (const name of bindI18n.split(' ')) i18n?.[method](name, listener);
        if (bindI18nStore) for (const name of bindI18nStore.split(' ')) i18n?.store[method](name, listener);
      };
      toggle('on');
      return () => toggle('off');
    },
    [i18n, bindI18n, bindI18nStore],
  );
  const checkReady = (): boolean => !!i18n && isReady(i18n, namespaces, options);
  // React compares this again once it has subscribed, and so misses nothing that happened in between.
  const snapshot = (): string => [events.current, lng || i18n?.language, checkReady()].join();
  React.useSyncExternalStore(subscribe, snapshot, snapshot);

  let loading: Promise<void> | undefined;
  if (i18n && useSuspense && !checkReady()) loading = new Promise((resolve) => load(i18n, namespaces, lng, resolve));
  // A backend may have answered at once.
  const ready = checkReady();
  const [attempts, noteAttempt] = React.useReducer((count: number) => count + 1, 0);
  const listed = namespaces.join();
  React.useEffect(() => {
    if (i18n && !ready && !useSuspense) load(i18n, namespaces, lng, () => noteAttempt());
  }, [i18n, lng, listed, ready, useSuspense, attempts]);

  const language = lng || i18n?.language;
  const t = React.useMemo(
    () =>
      i18n?.getFixedT(language, nsMode === 'fallback' ? namespaces : namespaces[0], keyPrefix, {
        scopeNs: namespaces,
      }) || withoutInstance,
    [
      i18n,
      language,
      listed,
      ready,
      events.current,
      typeof keyPrefix === 'function' ? keyFromSelector(keyPrefix) : keyPrefix,
    ],
  );
  // Another object for each language, which tells memoized code.
  const view: Instance = React.useMemo(
    () => Object.assign(Object.create(i18n || {}, { __original: { value: i18n } }), i18n),
    [i18n, i18n?.language, i18n?.resolvedLanguage, String(i18n?.languages)],
  );
  const translation = React.useMemo(() => Object.assign([t, view, ready], { t, i18n: view, ready }), [t, view]);
  if (loading && !ready) throw loading;
  return translation as Translation;
}
