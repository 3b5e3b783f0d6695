import { TranslationError } from '../../../translate/message/error.js';
import type { Values } from '../../../translate/message/model.js';
import type { Draft } from '../../document.js';
import type { Place } from '../../layout.js';
import { addDescribed, isSetting, textsIn } from '../../trees/described.js';
import { readJson } from '../../trees/json-tree.js';
import { draftOf, isGroup, requireGroup, type Tree, withPlain } from '../../trees/tree.js';
import type { Format } from '../format.js';

/** What FormatJS, Transifex, Lokalise and Lingui write beside a text. */
const NOTES =
  /^(id|description|file|start|end|line|col|meta|developer_comment|context|character_limit|comments?|notes?)$/;
const LINGUI_NOTES = /^(message|origin|obsolete|placeholders|extractedComments|comments?|context|description|notes?)$/;

/** The field that holds the text, the one that describes it, and all that may stand beside it. */
type Shape = readonly [field: string, note: string, notes: RegExp];

const SHAPES: readonly Shape[] = [
  ['defaultMessage', 'description', NOTES],
  ['string', 'developer_comment', NOTES],
  ['translation', 'notes', LINGUI_NOTES],
];
const SMARTLING: Shape = ['message', 'description', NOTES];

const isSyntaxTree = (message: unknown): boolean =>
  Array.isArray(message) && message.every((part) => isGroup(part) && typeof part.type === 'number');

function refuseCompiled(tree: Tree, root: Values): void {
  const messages = Object.values(root);
  if (!messages.every(isSyntaxTree) || !messages.flat().length) return;
  const reason = "FormatJS's syntax trees are not read: name the files that formatjs compile was given";
  throw new TranslationError('invalid-file', reason, tree.locate(''));
}

function readShape(tree: Tree, place: Place, [field, note, notes]: Shape): Draft | undefined {
  const texts = textsIn(tree, field, notes, true);
  if (!texts) return undefined;
  const draft = draftOf(tree, place, texts, (key) => `${key}.${field}`);
  // `de/messages.json` is where these tools put a locale's only file.
  const spelling = place.namespace === 'messages' ? { impliedPrefix: 'messages.' } : undefined;
  return withPlain({ ...draft, spelling, add: (additions) => addDescribed(tree, additions, field, note) }, tree, place);
}

/** A file in which each entry is a text with notes, such as `formatjs extract` writes. */
export const format: Format = {
  async recognise(file) {
    const { place } = file;
    if (!place) return undefined;
    const tree = await readJson(file);
    const root = requireGroup(tree);
    refuseCompiled(tree, root);
    for (const shape of isSetting('smartling', root.smartling) ? [SMARTLING] : SHAPES) {
      const draft = readShape(tree, place, shape);
      if (draft) return draft;
    }
    return undefined;
  },
};
