import { type Folder, findSyntax, readFolder } from '../project/folder.js';
import { fillSetup } from '../project/folder-bundle.js';
import { SYNTAX_NAMES } from '../project/formats/index.js';
import { ownBinding } from '../translate/bindings/all-services.js';
import { normalizeTag } from '../translate/catalog/names.js';
import type { TextBundle } from '../translate/catalog/text-bundle.js';
import { TextSetup } from '../translate/catalog/text-setup.js';
import { TranslationError } from '../translate/message/error.js';
import { type Formatters, shareFormatters } from '../translate/message/formatters.js';
import { BUILT_IN_SYNTAXES } from '../translate/syntaxes/built-in.js';
import { choiceOf, type Flags, UsageError } from './command.js';
import { printable } from './terminal.js';

/** A folder of catalogs as the commands that inspect it see it. */
export interface Project extends Folder {
  setup: TextSetup;
  formatters: Formatters;
  /** The source language and what it inherits. Empty if its files are broken. */
  source: TextBundle[];
}

export const SYNTAX_HELP = `--syntax NAME     ${SYNTAX_NAMES.join(', ')} (default: auto, which tells it from the messages)`;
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

/** The source texts of PO files count as the source language, so that there is one to compare with. */
export async function openFolder(path: string, flags: Flags): Promise<Folder> {
  const fallbackLocale = localeFlag(flags, 'source') ?? 'en';
  const syntax = await findSyntax(choiceOf(flags, 'syntax', SYNTAX_NAMES)).catch(blameCall);
  const folder = await readFolder(path, { syntax, fallbackLocale, keyIsDefault: true }).catch(blameCall);
  for (const { message } of folder.unread) console.error(`anyintl: ${printable(message)}`);
  if (folder.doubt)
    console.error(
      `anyintl: ${printable(folder.doubt.message)}, with --syntax. They are read as ${folder.syntax.name}.`,
    );
  return folder;
}

export async function openProject(operands: readonly string[], flags: Flags): Promise<Project> {
  if (operands.length !== 1) throw new UsageError('Name one folder of catalogs');
  const asked = localeFlag(flags, 'source');
  const folder = await openFolder(operands[0], flags);
  const setup = new TextSetup(ownBinding, BUILT_IN_SYNTAXES);
  const formatters = shareFormatters(ownBinding);
  // Reading the folder has already listed whatever indexing its keys would report.
  fillSetup(setup, folder, () => undefined);
  const { bundles } = setup;
  const source = setup.chainFor(asked ?? 'en');
  if (source.length || folder.errors.length) return { ...folder, setup, formatters, source };
  if (asked)
    throw new UsageError(
      `--source is ${asked}, but the folder has ${bundles.map((bundle) => bundle.locale).join(', ')}`,
    );
  const fullest = bundles.reduce((best, bundle) => (bundle.entries.size > best.entries.size ? bundle : best));
  return { ...folder, setup, formatters, source: setup.chainFor(fullest.locale) };
}
