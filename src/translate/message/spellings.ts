/** i18next writes `namespace:key`, and leaves out its default namespace. */
export function spellingsOf(key: string, defaultNamespace = 'translation'): string[] {
  return [key, key.replace(':', '.'), `${defaultNamespace}.${key}`, key.replace(/^translation:/, '')];
}
