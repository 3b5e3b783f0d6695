import { defineConstant } from '../intl/abstract/service.js';
import type { HostIntl, PolyfillService } from './service.js';

const installed = new Set<unknown>();

/**
 * A native constructor does not know this package's `Locale`, takes it for a list without a length, and silently uses
 * the default locale. So where both kinds live together, a `Locale` also reads as a list that holds its own tag.
 */
export function bridgeLocale(intl: HostIntl, justInstalled: readonly PolyfillService[]): void {
  for (const service of justInstalled) installed.add(service.implementation);
  const members = Object.getOwnPropertyNames(intl) as (keyof HostIntl)[];
  const isMixed = members.some((name) => !installed.has(intl[name]));
  if (!installed.has(intl.Locale) || !isMixed) return;
  defineConstant(intl.Locale.prototype, 'length', 1);
  Object.defineProperty(intl.Locale.prototype, 0, { get: intl.Locale.prototype.toString, configurable: true });
}
