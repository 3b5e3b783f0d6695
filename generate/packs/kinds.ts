import { localeAliases } from '../cldr.js';

/** The services that have locale data, and the other kinds of pack that each one's import brings. */
export const SERVICE_NEEDS: Record<string, readonly string[]> = {
  'number-format': ['number-symbols', 'currency-names', 'units'],
  'date-time-format': ['number-symbols'],
  collator: [],
  'relative-time-format': ['number-symbols'],
  'list-format': [],
  'display-names': ['currency-names'],
  'duration-format': ['number-symbols', 'units', 'list-format'],
};

export function isService(kind: string): boolean {
  return kind in SERVICE_NEEDS;
}

/** The aliases that a pack registers. Those of a service's pack serve the shared packs too. */
export function otherTagsOf(kind: string, tag: string): string[] {
  return isService(kind) ? [...localeAliases.keys()].filter((alias) => localeAliases.get(alias) === tag) : [];
}
