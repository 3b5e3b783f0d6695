import type { Syntax } from '../../translate/message/syntax.js';
import { i18next } from '../../translate/syntaxes/i18next/index.js';
import { icu } from '../../translate/syntaxes/icu/index.js';
import { translated } from '../../translate/syntaxes/translated/index.js';
import type { ReadFormat } from '../document.js';

export interface FileFormat {
  name: string;
  extension: RegExp;
  load(): Promise<{ read: ReadFormat }>;
}

/** The first comes before the others in a folder that has several. */
export const FORMATS: readonly FileFormat[] = [
  { name: 'JSON', extension: /\.jsonc?$/i, load: () => import('./json/index.js') },
  { name: 'YAML', extension: /\.ya?ml$/i, load: () => import('./yaml/index.js') },
  { name: 'PO', extension: /\.po$/i, load: () => import('./po/index.js') },
  { name: 'ARB', extension: /\.arb$/i, load: () => import('./arb/index.js') },
];

/** The syntaxes that `loadCatalog` and the command know by name. */
export const SYNTAXES: Readonly<Record<string, () => Syntax | Promise<Syntax>>> = {
  icu: () => icu,
  i18next: () => i18next,
  translated: () => translated,
  vue: async () => (await import('../../translate/syntaxes/vue/index.js')).vue,
  printf: async () => (await import('../../translate/syntaxes/printf/index.js')).printf,
  mf2: async () => (await import('../syntaxes/load-mf2.js')).loadMf2(),
};

export const SYNTAX_NAMES: readonly string[] = ['auto', ...Object.keys(SYNTAXES)];
