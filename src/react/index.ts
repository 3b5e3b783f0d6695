'use client';

export { useLocale, useTranslator } from './hooks.js';
export { CatalogProvider, type CatalogProviderProps } from './provider.js';
export { Trans, type TransProps } from './trans.js';
