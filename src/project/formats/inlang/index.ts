import { paraglide } from '../../../translate/syntaxes/paraglide/index.js';
import { withVariantsAsTexts } from '../../../translate/syntaxes/paraglide/tree.js';
import { readJson } from '../../trees/json-tree.js';
import { nestedDraft } from '../../trees/nested.js';
import { requireGroup } from '../../trees/tree.js';
import type { Format } from '../format.js';

/** inlang's message format, which a file may name as its `$schema`. */
export const format: Format = {
  async recognise(file, { syntaxName }) {
    if (!file.place) return undefined;
    const tree = await readJson(file);
    const root = requireGroup(tree);
    const isStated = typeof root.$schema === 'string' && root.$schema.includes('inlang-message-format');
    if (!isStated && syntaxName !== paraglide.name) return undefined;
    const statedSyntax = isStated ? paraglide.name : undefined;
    return { ...nestedDraft(tree, file.place), messages: withVariantsAsTexts(root), syntax: paraglide, statedSyntax };
  },
};
