/** The group that comes with the locale. */
export const REST = '';

/** The one of `groups` that holds a key or a scope: the longest that it begins with. */
export function groupOf(groups: { has(name: string): boolean }, key: string): string {
  let name = key.replace(':', '.');
  if (groups.has(key)) return key;
  while (name && !groups.has(name)) name = name.slice(0, Math.max(0, name.lastIndexOf('.')));
  return name;
}
