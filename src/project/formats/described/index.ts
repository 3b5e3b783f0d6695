import type { Draft, Place, Tree } from '../../document.js';
import { draftOf, textsIn } from '../../trees/tree.js';

/** What FormatJS, and Transifex's structured JSON, write beside a text. */
const NOTES =
  /^(id|description|file|start|end|line|col|meta|developer_comment|context|character_limit|comment|notes?)$/;

/** A file in which each entry is a text with notes, such as `formatjs extract` writes. */
export function readDescriptors(tree: Tree, place: Place): Draft | undefined {
  for (const field of ['defaultMessage', 'string']) {
    const texts = textsIn(tree, field, NOTES);
    if (texts) return draftOf(tree, place, texts, (key) => `${key}.${field}`);
  }
  return undefined;
}
