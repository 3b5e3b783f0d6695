import { ownBinding } from '../translate/bindings/all-services.js';
import { TranslationError } from '../translate/message/error.js';
import { type Formatters, shareFormatters } from '../translate/message/formatters.js';
import type { Config } from './config/config.js';
import { type Folder, type FolderOptions, type Recognitions, readFolder } from './folder.js';
import type { FolderBundle } from './folder-bundle.js';
import { FolderSetup } from './folder-setup.js';
import { findSyntax } from './syntaxes/index.js';
import { UsageError } from './usage-error.js';

/** A folder of catalogs with its settings, as every tool takes it. */
export interface Project extends Folder {
  config: Config;
  /** Its locales, as a catalog would search them. */
  setup: FolderSetup;
  formatters: Formatters;
  /** The source language and what it inherits. Empty if its files are broken. */
  source: FolderBundle[];
}

/** An error with no line is about the folder itself, which makes the call a wrong one. */
function blameCall(error: unknown): never {
  throw error instanceof TranslationError && !error.line ? new UsageError(error.message) : error;
}

/** The source texts of PO files count as the source language, so that there is one to compare with. */
export async function openFolder(
  config: Config,
  readFile?: FolderOptions['readFile'],
  recognitions?: Recognitions,
): Promise<Folder> {
  const { locales, source = 'en', names, pluralForms } = config;
  const syntax = await findSyntax(config.syntax ?? 'auto').catch(blameCall);
  const options = { syntax, fallbackLocale: source, keyIsDefault: true, names, pluralForms, readFile, recognitions };
  return readFolder(locales, options).catch(blameCall);
}

export async function openProject(
  config: Config,
  readFile?: FolderOptions['readFile'],
  recognitions?: Recognitions,
): Promise<Project> {
  const folder = await openFolder(config, readFile, recognitions);
  const setup = new FolderSetup(folder);
  const project = { ...folder, config, setup, formatters: shareFormatters(ownBinding) };
  const { bundles } = setup;
  const source = setup.chainFor(config.source ?? 'en');
  if (source.length || folder.errors.length) return { ...project, source };
  if (config.source) {
    const locales = bundles.map((bundle) => bundle.locale).join(', ');
    throw new UsageError(`The source language is ${config.source}, but the folder has ${locales}`);
  }
  const fullest = bundles.reduce((best, bundle) => (bundle.entries.size > best.entries.size ? bundle : best));
  return { ...project, source: setup.chainFor(fullest.locale) };
}
