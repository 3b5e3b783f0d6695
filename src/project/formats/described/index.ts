import { addDescribed, textsIn } from '../../trees/described.js';
import { readJson } from '../../trees/json-tree.js';
import { draftOf, withPlain } from '../../trees/tree.js';
import type { Format } from '../format.js';

/** What FormatJS, and Transifex's structured JSON, write beside a text. */
const NOTES =
  /^(id|description|file|start|end|line|col|meta|developer_comment|context|character_limit|comment|notes?)$/;

/** The field that holds the text, and the one that describes it. */
const SHAPES = [
  ['defaultMessage', 'description'],
  ['string', 'developer_comment'],
];

/** A file in which each entry is a text with notes, such as `formatjs extract` writes. */
export const format: Format = {
  async recognise(file) {
    const { place } = file;
    if (!place) return undefined;
    const tree = await readJson(file);
    for (const [field, note] of SHAPES) {
      const texts = textsIn(tree, field, NOTES);
      if (!texts) continue;
      const draft = draftOf(tree, place, texts, (key) => `${key}.${field}`);
      return withPlain({ ...draft, add: (additions) => addDescribed(tree, additions, field, note) }, tree, place);
    }
    return undefined;
  },
};
