import { hasDistinctKeys } from '../../duplicates.js';
import { addDescribed, textsIn } from '../../trees/described.js';
import { readJson } from '../../trees/json-tree.js';
import { nestedDraft } from '../../trees/nested.js';
import { localeKeyOf, withPlain } from '../../trees/tree.js';
import type { Format } from '../format.js';

/** Texts by key, flat or nested. */
export const format: Format = {
  async recognise(file, { syntaxName }) {
    const { place } = file;
    if (!place) return undefined;
    const tree = await readJson(file);
    const top = localeKeyOf(tree, place);
    const draft = nestedDraft(tree, place, top);
    if (top !== undefined) return withPlain(draft, tree, place);
    if (textsIn(tree, 'message', /^description$/)) {
      // `hi` for `{ hi: { message, description } }`, which may as well be two keys.
      draft.spelling = { impliedSuffix: '.message' };
      draft.add = (additions) => addDescribed(tree, additions, 'message', 'description');
    } else {
      // Lingui has no namespaces: it merges the catalogs of a locale.
      if (syntaxName === 'lingui' && place.namespace) draft.spelling = { impliedPrefix: `${place.namespace}.` };
      draft.hasDistinctKeys = hasDistinctKeys(draft);
      tree.release();
    }
    return draft;
  },
};
