import { statSync } from 'node:fs';
import { fillSetup } from '../../project/folder-setup.js';
import { openFolder } from '../../project/project.js';
import { ownBinding } from '../../translate/bindings/all-services.js';
import { BoundCatalog } from '../../translate/catalog/catalog.js';
import { respell } from '../../translate/catalog/names.js';
import { preferredTags, toHeader } from '../../translate/catalog/requests.js';
import { TextSetup } from '../../translate/catalog/text-setup.js';
import type { CatalogOptions } from '../../translate/catalog/types.js';
import type { TranslationError } from '../../translate/message/error.js';
import { type Command, type Flags, UsageError } from '../command.js';
import { printNotices } from '../notices.js';
import { CONFIG_HELP, configFileOf, configOf, localeFlag, PROJECT_FLAGS, SYNTAX_HELP } from '../project-flags.js';
import { complainOfAll } from '../terminal.js';

/** `007` and `1.50` stay text, which a plural or a number format reads just as well. */
function parseValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (!text.startsWith('[')) return String(Number(text)) === text ? Number(text) : text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function parseAssignment(assignment: string): [string, unknown] {
  const equals = assignment.indexOf('=');
  if (equals < 1) throw new UsageError(`Expected name=value, not '${assignment}'`);
  return [assignment.slice(0, equals), parseValue(assignment.slice(equals + 1))];
}

function createCatalog(setup: TextSetup, options: CatalogOptions): BoundCatalog {
  try {
    return new BoundCatalog(setup, options);
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}

/** With a project file the key may come first, even one that is also the name of a folder. */
function namesFolder([first, second]: readonly string[], flags: Flags): boolean {
  if (!configFileOf(flags)) return true;
  return second !== undefined && !second.includes('=') && !!statSync(first, { throwIfNoEntry: false })?.isDirectory();
}

export const translate: Command = {
  usage: 'translate [DIR] KEY [name=value ...] [options]',
  summary: 'Print one message',
  help: [
    "--locale LOCALE   The reader's locale (default: that of this machine)",
    '--source LOCALE   The locale to fall back to (default: en)',
    '--time-zone ZONE  The zone of dates and times',
    SYNTAX_HELP,
    CONFIG_HELP,
  ],
  flags: { locale: { type: 'string' }, 'time-zone': { type: 'string' }, ...PROJECT_FLAGS },
  async run(operands, flags) {
    const folder = namesFolder(operands, flags) ? operands[0] : undefined;
    const [key, ...assignments] = operands.slice(folder === undefined ? 0 : 1);
    if (key === undefined) throw new UsageError('Name a folder of catalogs and a key');
    const values = Object.fromEntries(assignments.map(parseAssignment));
    const locale = flags.locale as string | undefined;
    // A list of preferences is welcome too; what names no locale at all is refused.
    if (!preferredTags(toHeader(locale), [], respell).length) localeFlag(flags, 'locale');
    const errors: TranslationError[] = [];
    const onError = (error: TranslationError): void => void errors.push(error);
    const config = await configOf(folder, flags);
    const opened = await openFolder(config);
    printNotices(opened, config, console.error);
    if (opened.errors.length) throw opened.errors[0];
    const setup = new TextSetup(ownBinding, [opened.syntax]);
    fillSetup(setup, opened, onError);
    const catalog = createCatalog(setup, {
      locale,
      fallbackLocale: config.source,
      defaultNamespace: config.defaultNamespace,
      timeZone: flags['time-zone'] as string | undefined,
      onError,
    });
    console.log(catalog.t(key, values));
    complainOfAll(errors);
    return errors.length ? 1 : 0;
  },
};
