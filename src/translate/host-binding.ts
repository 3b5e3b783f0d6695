import type { Binding } from './formatters.js';

/** `Intl` is read on each use, so a polyfill may arrive after this module. */
export const hostBinding: Binding = {
  service: (name) => (typeof Intl === 'undefined' ? undefined : (Intl as unknown as Record<string, unknown>)[name]),
  defaultLocale: () =>
    typeof Intl === 'undefined' || !Intl.NumberFormat ? '' : new Intl.NumberFormat().resolvedOptions().locale,
};
