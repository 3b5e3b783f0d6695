import type { Bundle } from '../translate/bundle.js';
import { TranslationError } from '../translate/error.js';
import { chainFor } from '../translate/negotiate.js';
import { type Folder, readFolder } from '../translate/node/folder.js';
import { ownBinding } from '../translate/own-binding.js';
import { Store } from '../translate/store.js';
import { SYNTAXES } from '../translate/syntaxes/parse.js';
import { normalizeTag } from '../translate/tags.js';
import { choiceOf, type Flags, UsageError } from './command.js';

/** A folder of catalogs as the commands that inspect it see it. */
export interface Project extends Folder {
  store: Store;
  /** The source language and what it inherits. Empty if its files are broken. */
  source: Bundle[];
}

export const SYNTAX_HELP = '--syntax NAME     icu (the default), i18next or translated';
export const SOURCE_HELP = '--source LOCALE   The source language (default: en, else the locale with most messages)';
export const PROJECT_FLAGS = { syntax: { type: 'string' }, source: { type: 'string' } } as const;

export function localeFlag(flags: Flags, name: string): string | undefined {
  const tag = normalizeTag(flags[name]);
  if (tag || flags[name] === undefined) return tag;
  throw new UsageError(`--${name} is '${flags[name]}', not a locale such as pt or pt-BR`);
}

/** An error with no line is about the folder itself, which makes the call a wrong one. */
export function blameCall(error: unknown): never {
  throw error instanceof TranslationError && !error.line ? new UsageError(error.message) : error;
}

export async function openProject(operands: readonly string[], flags: Flags): Promise<Project> {
  if (operands.length !== 1) throw new UsageError('Name one folder of catalogs');
  const asked = localeFlag(flags, 'source');
  const folder = await readFolder(operands[0], choiceOf(flags, 'syntax', SYNTAXES)).catch(blameCall);
  // Reading the folder has already listed whatever indexing its keys would report.
  const store = new Store(ownBinding, asked ?? 'en', undefined, () => undefined);
  for (const { locale, source } of folder.files) store.bundle(locale).add(source);
  const { bundles, fallback } = store;
  const source = chainFor(bundles, fallback);
  if (source.length || folder.errors.length) return { ...folder, store, source };
  if (asked)
    throw new UsageError(
      `--source is ${asked}, but the folder has ${bundles.map((bundle) => bundle.locale).join(', ')}`,
    );
  const fullest = bundles.reduce((best, bundle) => (bundle.entries.size > best.entries.size ? bundle : best));
  return { ...folder, store, source: chainFor(bundles, fullest.locale) };
}
