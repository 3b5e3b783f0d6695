import { createInstance } from './instance.js';

const i18next = /* @__PURE__ */ createInstance();

export default i18next;
export { keyFromSelector } from './keys.js';
export { isSafeLanguageCode } from './languages.js';
export { createInstance };

export const changeLanguage = i18next.changeLanguage;
export const dir = i18next.dir;
export const exists = i18next.exists;
export const getFixedT = i18next.getFixedT;
export const hasLoadedNamespace = i18next.hasLoadedNamespace;
export const init = i18next.init;
export const loadLanguages = i18next.loadLanguages;
export const loadNamespaces = i18next.loadNamespaces;
export const loadResources = i18next.loadResources;
export const reloadResources = i18next.reloadResources;
export const setDefaultNamespace = i18next.setDefaultNamespace;
export const t = i18next.t;
export const use = i18next.use;
