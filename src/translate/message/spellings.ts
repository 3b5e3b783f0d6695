/** i18next writes `namespace:key`, and leaves out its default namespace. A colon that ends a word is text. */
export function spellingsOf(key: string, defaultNamespace = 'translation'): string[] {
  return [key, key.replace(/^([^:]*):(?=\S)/, '$1.'), `${defaultNamespace}.${key}`, key.replace(/^translation:/, '')];
}
