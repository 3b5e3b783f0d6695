import type { Syntax } from '../../translate/message/syntax.js';
import { i18next } from '../../translate/syntaxes/i18next/index.js';
import { icu } from '../../translate/syntaxes/icu/index.js';
import { translated } from '../../translate/syntaxes/translated/index.js';

/** The syntaxes that `loadCatalog` and the command know by name. */
export const SYNTAXES: Readonly<Record<string, () => Syntax | Promise<Syntax>>> = {
  icu: () => icu,
  i18next: () => i18next,
  translated: () => translated,
  vue: async () => (await import('../../translate/syntaxes/vue/index.js')).vue,
  printf: async () => (await import('../../translate/syntaxes/printf/index.js')).printf,
  mf2: async () => (await import('./load-mf2.js')).loadMf2(),
  plain: async () => (await import('../../translate/syntaxes/plain/index.js')).plain,
  lingui: async () => (await import('../../translate/syntaxes/lingui/index.js')).lingui,
  rails: async () => (await import('../../translate/syntaxes/rails/index.js')).rails,
  paraglide: async () => (await import('../../translate/syntaxes/paraglide/index.js')).paraglide,
};

export const SYNTAX_NAMES: readonly string[] = ['auto', ...Object.keys(SYNTAXES)];

/** A syntax that was imported, or the one of that name. */
export async function findSyntax(choice: Syntax | string): Promise<Syntax | 'auto'> {
  if (choice === 'auto' || typeof choice !== 'string') return choice;
  if (Object.hasOwn(SYNTAXES, choice)) return SYNTAXES[choice]();
  throw new RangeError(`syntax is '${choice}', not one of ${SYNTAX_NAMES.join(', ')}`);
}
