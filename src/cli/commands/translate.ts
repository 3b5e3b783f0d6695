import { fillSetup } from '../../project/folder-bundle.js';
import { ownBinding } from '../../translate/bindings/all-services.js';
import { BoundCatalog } from '../../translate/catalog/catalog.js';
import { respell } from '../../translate/catalog/names.js';
import { preferredTags, toHeader } from '../../translate/catalog/requests.js';
import { TextSetup } from '../../translate/catalog/text-setup.js';
import type { CatalogOptions } from '../../translate/catalog/types.js';
import type { TranslationError } from '../../translate/message/error.js';
import { type Command, UsageError } from '../command.js';
import { localeFlag, openFolder, SYNTAX_HELP } from '../project.js';
import { printable } from '../terminal.js';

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

export const translate: Command = {
  usage: 'translate DIR KEY [name=value ...] [options]',
  summary: 'Print one message',
  help: [
    "--locale LOCALE   The reader's locale (default: that of this machine)",
    '--source LOCALE   The locale to fall back to (default: en)',
    '--time-zone ZONE  The zone of dates and times',
    SYNTAX_HELP,
  ],
  flags: {
    locale: { type: 'string' },
    source: { type: 'string' },
    'time-zone': { type: 'string' },
    syntax: { type: 'string' },
  },
  async run([folder, key, ...assignments], flags) {
    if (key === undefined) throw new UsageError('Name a folder of catalogs and a key');
    const values = Object.fromEntries(assignments.map(parseAssignment));
    const locale = flags.locale as string | undefined;
    // A list of preferences is welcome too; what names no locale at all is refused.
    if (!preferredTags(toHeader(locale), [], respell).length) localeFlag(flags, 'locale');
    const errors: TranslationError[] = [];
    const onError = (error: TranslationError): void => void errors.push(error);
    const opened = await openFolder(folder, flags);
    if (opened.errors.length) throw opened.errors[0];
    const setup = new TextSetup(ownBinding, [opened.syntax]);
    fillSetup(setup, opened, onError);
    const catalog = createCatalog(setup, {
      locale,
      fallbackLocale: localeFlag(flags, 'source'),
      timeZone: flags['time-zone'] as string | undefined,
      onError,
    });
    console.log(catalog.t(key, values));
    for (const message of new Set(errors.map((error) => error.message)))
      console.error(`anyintl: ${printable(message)}`);
    return errors.length ? 1 : 0;
  },
};
