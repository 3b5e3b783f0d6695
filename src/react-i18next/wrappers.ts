/** The ways to a translator other than the hook, and what carries a server's texts to the browser. */
import type { ComponentType, ReactElement, ReactNode } from 'react';
import * as React from 'react';
import { hydrate } from '../i18next/hydrate.js';
import { copyOf, without } from '../i18next/options.js';
import type { Names, Resources, Translate } from '../i18next/types.js';
import type { Values } from '../translate/message/model.js';
import { getI18n, type ReactInstance, useProvided, warn, warnOfNoInstance } from './context.js';
import { type HookOptions, useTranslation } from './use-translation.js';

type Page = ComponentType<Values> & { getInitialProps?(context: unknown): unknown };

function named(wrapper: (props: Values) => ReactElement, name: string, inner: Page): Page {
  const innerName = typeof inner === 'string' ? inner : inner.displayName || inner.name;
  return Object.assign(wrapper, { displayName: `${name}(${innerName || 'Unknown'})`, WrappedComponent: inner });
}

export function withTranslation(ns?: Names, options: Pick<HookOptions, 'keyPrefix'> & { withRef?: boolean } = {}) {
  return (inner: Page): ComponentType<Values> => {
    const wrapper = (props: Values): ReactElement => {
      const own = without(props, ['forwardedRef']);
      const [t, i18n, tReady] = useTranslation(ns, copyOf(own, { keyPrefix: options.keyPrefix }));
      const ref = props.forwardedRef && { [options.withRef ? 'ref' : 'forwardedRef']: props.forwardedRef };
      return React.createElement(inner, copyOf(own, { t, i18n, tReady }, ref));
    };
    const Wrapper = named(wrapper, 'withI18nextTranslation', inner);
    if (!options.withRef) return Wrapper;
    return React.forwardRef((props, forwardedRef) => React.createElement(Wrapper, copyOf(props, { forwardedRef })));
  };
}

interface TranslationProps extends HookOptions {
  ns?: Names;
  children(t: Translate, more: object, ready: boolean): ReactNode;
}

export function Translation(props: TranslationProps): ReactNode {
  const [t, i18n, ready] = useTranslation(props.ns, props);
  return props.children(t, { i18n, lng: i18n.language }, ready);
}

export function useSSR(resources?: Resources, language?: string, given: { i18n?: ReactInstance } = {}): void {
  const { i18n } = useProvided(given.i18n);
  if (!i18n) warnOfNoInstance('useSSR');
  else if (!i18n.services?.resourceStore)
    warn(undefined, 'I18N_NOT_INITIALIZED', 'useSSR needs init() to be called first');
  else hydrate(i18n, resources, language);
}

/** The texts of the namespaces that have been rendered, in the current languages. */
export function getInitialProps(): { initialI18nStore?: Resources; initialLanguage?: string } {
  const i18n = getI18n();
  if (!i18n) {
    warnOfNoInstance('getInitialProps');
    return {};
  }
  const initialI18nStore: Resources = {};
  for (const language of i18n.languages || []) {
    initialI18nStore[language] = {};
    for (const namespace of i18n.reportNamespaces?.getUsedNamespaces() || [])
      initialI18nStore[language][namespace] = i18n.getResourceBundle(language, namespace) || {};
  }
  return { initialI18nStore, initialLanguage: i18n.language };
}

export function composeInitialProps(page: Page): (context: unknown) => Promise<object> {
  return (context) =>
    new Promise((resolve) => resolve(page.getInitialProps?.(context))).then((own) => copyOf(own, getInitialProps()));
}

export function withSSR() {
  return (inner: Page): Page => {
    const wrapper = (props: Values): ReactElement => {
      useSSR(props.initialI18nStore as Resources, props.initialLanguage as string);
      return React.createElement(inner, without(props, ['initialI18nStore', 'initialLanguage']));
    };
    return Object.assign(named(wrapper, 'withI18nextSSR', inner), { getInitialProps: composeInitialProps(inner) });
  };
}
