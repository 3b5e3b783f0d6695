/** i18next writes `namespace:key`, and leaves out its default namespace. */
export function spellingsOf(key: string, defaultNamespace = 'translation'): string[] {
  const [namespace] = key.split(':');
  const bare = namespace === defaultNamespace ? key.slice(namespace.length + 1) : key;
  return [key, key.replace(':', '.'), `${defaultNamespace}.${key}`, bare];
}
