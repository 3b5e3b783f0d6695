import { noteChangedDefault } from '../locale-data/registry.js';
import { settings } from '../locale-data/settings.js';
import { canonicalizeLocale } from './abstract/canonicalize.js';
import { invalidValue } from './abstract/errors.js';
import { type LocaleLike, toLanguageTag } from './abstract/locale-list.js';
import { getOptionsObject, toChoice, toText } from './abstract/options.js';
import { requireZoneIdentifier } from './date-time-format/zones/identifier.js';

export interface Configuration {
  locale?: string | LocaleLike | undefined;
  timeZone?: string | undefined;
  /** Whether `resolvedOptions().timeZone` gives a link's primary zone, where the standard keeps the name as given. */
  primaryTimeZones?: boolean | undefined;
}

/**
 * Sets the default locale and time zone for formatters that are made from now on. A setting that is left out stays as
 * it is; one that is `undefined` comes from the host again.
 */
export function configure(configuration: Configuration): void {
  const given = getOptionsObject(configuration);
  for (const name of Object.keys(given)) toChoice('setting', name, Object.keys(settings));
  const { locale, timeZone, primaryTimeZones = false } = { ...settings, ...given };
  if (typeof primaryTimeZones !== 'boolean') throw invalidValue('primaryTimeZones', primaryTimeZones, 'true or false');
  const checkedLocale = locale === undefined ? undefined : canonicalizeLocale(toLanguageTag(locale));
  const checkedTimeZone = timeZone === undefined ? undefined : requireZoneIdentifier(toText(timeZone));
  settings.locale = checkedLocale;
  settings.timeZone = checkedTimeZone;
  settings.primaryTimeZones = primaryTimeZones;
  noteChangedDefault();
}
