import type { Draft } from '../../document.js';
import { knownLocaleOf, languageOf, localeOfName } from '../../locale-name.js';
import { nestedDraft } from '../../trees/nested.js';
import { isGroup } from '../../trees/tree.js';
import { readYaml } from '../../trees/yaml-tree.js';
import type { Format } from '../format.js';

/**
 * To Ruby a file's path means nothing: each top key is a locale, and a later file takes a key over. A file with other
 * top keys is left to the plain format, as i18n-js would take it.
 */
export const format: Format<Draft[]> = {
  async recognise(file, { syntaxName, names = {} }) {
    if (syntaxName !== 'rails') return undefined;
    const tree = await readYaml(file);
    const { place } = file;
    const groups = isGroup(tree.root) ? Object.entries(tree.root) : [];
    const localeOf = (top: string): string | undefined => {
      if (Object.hasOwn(names, top)) return localeOfName(names[top]);
      const locale = localeOfName(top);
      const isOfPath =
        locale && (file.names.some((name) => name.split('.').includes(top)) || languageOf(locale) === place?.locale);
      return isOfPath ? locale : knownLocaleOf(top);
    };
    if (!groups.length || !groups.every(([top, group]) => localeOf(top) && isGroup(group ?? {}))) return undefined;
    return groups.map(([top]) =>
      Object.assign(nestedDraft(tree, { locale: localeOf(top) as string }, top), { rank: 0 }),
    );
  },
  read: (found) => found.flat(),
};
