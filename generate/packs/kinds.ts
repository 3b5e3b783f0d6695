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
