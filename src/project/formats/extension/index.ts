import type { Values } from '../../../translate/message/model.js';
import { extensionSyntax } from '../../../translate/syntaxes/extension/index.js';
import type { FolderFile } from '../../layout.js';
import { textsIn } from '../../trees/described.js';
import { readJson } from '../../trees/json-tree.js';
import { draftOf, isGroup, requireGroup, withPlain } from '../../trees/tree.js';
import type { Format } from '../format.js';

function contentOf({ placeholders }: Values, name: string): string | undefined {
  const all = isGroup(placeholders) ? placeholders : {};
  const { content } = (all[Object.keys(all).find((own) => own.toLowerCase() === name) ?? name] ?? {}) as Values;
  return typeof content === 'string' ? content : undefined;
}

const fitsLayout = ({ place, names }: FolderFile): boolean => !place || names.slice(1).join() === 'messages.json';

/** A browser extension's `<locale>/messages.json`. */
export const format: Format = {
  async recognise(file, { files }) {
    const { place } = file;
    if (!place || !files.every(fitsLayout)) return undefined;
    const tree = await readJson(file);
    const messages = textsIn(tree, 'message', /^(description|placeholders)$/);
    if (!messages) return undefined;
    const entries = requireGroup(tree) as Record<string, Values>;
    const draft = draftOf(tree, { locale: place.locale }, messages, (key) => `${key}.message`);
    const syntax = extensionSyntax((key, name) => contentOf(entries[key], name));
    return withPlain({ ...draft, syntax, spelling: { ignoresCase: true } }, tree, place);
  },
};
