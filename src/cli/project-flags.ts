/** From a call to the project that it means. */
import { existsSync, realpathSync } from 'node:fs';
import { CONFIG_NAME, type Config, overridden } from '../project/config/config.js';
import { findConfigFile, readConfigFile } from '../project/config/config-file.js';
import { SYNTAX_NAMES } from '../project/syntaxes/index.js';
import { normalizeTag } from '../translate/catalog/names.js';
import { choiceOf, type Flags, UsageError } from './command.js';

export const PROJECT_FLAGS = {
  syntax: { type: 'string' },
  source: { type: 'string' },
  config: { type: 'string' },
} as const;

export const SYNTAX_HELP = `--syntax NAME     ${SYNTAX_NAMES.join(', ')} (default: auto, which tells it from the messages)`;
export const CONFIG_HELP = `--config FILE     The project file (default: the nearest ${CONFIG_NAME})`;
export const PROJECT_HELP = [
  '--source LOCALE   The source language (default: en, else the locale with most messages)',
  SYNTAX_HELP,
  CONFIG_HELP,
];

export function localeFlag(flags: Flags, name: string): string | undefined {
  const tag = normalizeTag(flags[name]);
  if (tag || flags[name] === undefined) return tag;
  throw new UsageError(`--${name} is '${flags[name]}', not a locale such as pt or pt-BR`);
}

export function onlyFolder(operands: readonly string[]): string | undefined {
  if (operands.length > 1) throw new UsageError('Name one folder of catalogs');
  return operands[0];
}

export function settingsIn(flags: Flags): Pick<Config, 'source' | 'syntax'> {
  const syntax = flags.syntax === undefined ? undefined : choiceOf(flags, 'syntax', SYNTAX_NAMES);
  return { source: localeFlag(flags, 'source'), syntax };
}

const isSameFolder = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

export const configFileOf = (flags: Flags): string | undefined =>
  (flags.config as string | undefined) ?? findConfigFile('.');

/** The project file with the flags over it. A file that the call did not name says nothing about another folder. */
export async function configOf(folder: string | undefined, flags: Flags, overrides?: Partial<Config>): Promise<Config> {
  const settings = { ...settingsIn(flags), ...overrides };
  const file = configFileOf(flags);
  const stated = file === undefined ? undefined : await readConfigFile(file);
  if (stated && (folder === undefined || flags.config || isSameFolder(folder, stated.locales)))
    return overridden(stated, { ...settings, locales: folder });
  if (folder === undefined)
    throw new UsageError(`Name one folder of catalogs, or run anyintl init to write ${CONFIG_NAME}`);
  return overridden({ locales: folder }, settings);
}
