import type { ReadFormat } from '../../document.js';
import { withoutExtension } from '../../layout.js';
import { trailingLocale } from '../../locale-name.js';
import { belowLocale, draftOf, isGroup, requireGroup } from '../../trees/tree.js';
import { readYaml } from '../../trees/yaml-tree.js';

export const read: ReadFormat = (files, reader) =>
  reader.each(files, async ({ path, names, place }) => {
    // Rails also has `devise.de.yml`, which is a catalog if that locale is its one top key.
    const locale = place?.locale ?? trailingLocale(withoutExtension(names[names.length - 1]));
    if (!locale) return undefined;
    const tree = await readYaml(path);
    if (place) return belowLocale(tree, place) ?? draftOf(tree, place, requireGroup(tree));
    return isGroup(tree.root) ? belowLocale(tree, { locale }) : undefined;
  });
