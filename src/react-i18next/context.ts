import type { Context, ReactElement, ReactNode } from 'react';
import * as React from 'react';
import type { Instance } from '../i18next/api.js';
import { createLogger } from '../i18next/events.js';
import { copyOf } from '../i18next/options.js';
import type { Call, Names } from '../i18next/types.js';
import type { Values } from '../translate/message/model.js';
import { decodeCommon } from './entities.js';

/** The option `react` of an instance. */
export interface ReactOptions {
  bindI18n?: string | false;
  bindI18nStore?: string | false;
  useSuspense?: boolean;
  nsMode?: string;
  transEmptyNodeValue?: string;
  transSupportBasicHtmlNodes?: boolean;
  transKeepBasicHtmlNodesFor?: readonly string[];
  transWrapTextNodes?: string;
  transDefaultProps?: { tOptions?: Call; values?: Values; components?: object; shouldUnescape?: boolean };
  defaultTransParent?: string;
  hashTransKey?(text: unknown): string;
  unescape?(text: string): string;
}

export interface ReactInstance extends Instance {
  /** The namespaces that components have asked for, which a server sends along. */
  reportNamespaces?: { addUsedNamespaces?(namespaces: readonly string[]): void; getUsedNamespaces(): string[] };
}

interface Provided {
  i18n?: ReactInstance;
  defaultNS?: Names;
}

let shared: ReactInstance | undefined;
let defaults: ReactOptions = {
  bindI18n: 'languageChanged',
  bindI18nStore: '',
  transEmptyNodeValue: '',
  transSupportBasicHtmlNodes: true,
  transWrapTextNodes: '',
  transKeepBasicHtmlNodesFor: ['br', 'strong', 'i', 'p'],
  useSuspense: true,
  unescape: decodeCommon,
};

export const getI18n = (): ReactInstance | undefined => shared;
export const getDefaults = (): ReactOptions => defaults;

export function setI18n(instance?: ReactInstance): void {
  shared = instance;
}

export function setDefaults(options?: ReactOptions): void {
  defaults = copyOf(defaults, options);
}

export const initReactI18next = {
  type: '3rdParty',
  init(instance: Instance): void {
    setDefaults(instance.options.react);
    setI18n(instance);
  },
};

export const I18nContext: Context<Provided | undefined> = /* @__PURE__ */ React.createContext<Provided | undefined>(
  undefined,
);

export function I18nextProvider({ i18n, defaultNS, children }: Provided & { children?: ReactNode }): ReactElement {
  const value = React.useMemo(() => ({ i18n, defaultNS }), [i18n, defaultNS]);
  return React.createElement(I18nContext.Provider, { value }, children);
}

/** The instance that was given, else the provider's, else that of `initReactI18next`. */
export function useProvided(given?: ReactInstance): Provided {
  const provided = React.useContext(I18nContext) || {};
  return { i18n: given || provided.i18n || shared, defaultNS: provided.defaultNS };
}

const warned = /* @__PURE__ */ new Set<string>();

/** Once for each message. An instance shows it only with its option `debug`. */
export function warn(instance: Instance | undefined, code: string, message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  (instance?.services?.logger || createLogger({ debug: true })).warn(message, { code });
}

export function warnOfNoInstance(user: string): void {
  warn(undefined, 'NO_I18NEXT_INSTANCE', `${user} has no instance: use initReactI18next or an I18nextProvider`);
}
