import { withoutExtension } from '../../layout.js';
import { trailingLocale } from '../../locale-name.js';
import { nestedDraft } from '../../trees/nested.js';
import { isGroup, localeKeyOf } from '../../trees/tree.js';
import { readYaml } from '../../trees/yaml-tree.js';
import type { Format } from '../format.js';

export const format: Format = {
  async recognise(file) {
    const { names, place, hasPrefix } = file;
    // Rails also has `devise.de.yml`, which is a catalog if that locale is its one top key.
    const locale = place?.locale ?? trailingLocale(withoutExtension(names[names.length - 1]));
    if (!locale) return undefined;
    const tree = await readYaml(file);
    const top = place || isGroup(tree.root) ? localeKeyOf(tree, { locale }) : undefined;
    if (top === undefined) return place && nestedDraft(tree, place);
    return Object.assign(nestedDraft(tree, place && !hasPrefix ? place : { locale }, top), { likelySyntax: 'rails' });
  },
};
