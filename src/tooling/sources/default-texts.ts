import type { Project } from '../../project/project.js';
import { i18next } from './libraries/i18next.js';
import type { KeyUse, Usage } from './usage.js';

/** The defaults that a call brings, each with the end of its key. To another library, i18next's are values or a locale. */
export function defaultTextsOf(
  { defaultMessage, formDefaults = [], defaultBy }: KeyUse,
  { libraries }: Usage,
  { syntax }: Project,
): (readonly [suffix: string, text: string])[] {
  if (defaultBy === i18next.name && syntax.name !== 'i18next' && !libraries.has(i18next.name)) return [];
  return defaultMessage ? [['', defaultMessage], ...formDefaults] : [...formDefaults];
}

/** Whether the defaults tell the syntax, which a new folder's messages cannot. */
export function showsI18nextSyntax({ uses, libraries }: Usage): boolean {
  const shows = ({ defaultMessage = '', formDefaults }: KeyUse): boolean =>
    !!formDefaults?.length || /\{\{[^{}]+\}\}/.test(defaultMessage);
  return libraries.has(i18next.name) && uses.some((use) => use.defaultBy === i18next.name && shows(use));
}
