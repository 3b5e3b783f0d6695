import { withoutExtension } from '../../layout.js';
import { trailingLocale } from '../../locale-name.js';
import { nestedDraft } from '../../trees/nested.js';
import { isGroup, localeKeyOf } from '../../trees/tree.js';
import { YamlTree } from '../../trees/yaml-tree.js';
import type { Format } from '../format.js';

export const format: Format = {
  async recognise({ path, names, place, bytes }) {
    // Rails also has `devise.de.yml`, which is a catalog if that locale is its one top key.
    const locale = place?.locale ?? trailingLocale(withoutExtension(names[names.length - 1]));
    if (!locale) return undefined;
    const tree = new YamlTree(path, await bytes());
    if (place) return nestedDraft(tree, place, localeKeyOf(tree, place));
    const top = isGroup(tree.root) ? localeKeyOf(tree, { locale }) : undefined;
    return top === undefined ? undefined : nestedDraft(tree, { locale }, top);
  },
};
