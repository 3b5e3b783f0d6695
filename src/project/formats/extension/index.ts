import { basename, resolve } from 'node:path';
import type { Values } from '../../../translate/message/model.js';
import { extensionSyntax } from '../../../translate/syntaxes/extension/index.js';
import type { Draft } from '../../document.js';
import type { Place } from '../../layout.js';
import { addDescribed, textsIn } from '../../trees/described.js';
import { readJson } from '../../trees/json-tree.js';
import { draftOf, isGroup, requireGroup, type Tree, withPlain } from '../../trees/tree.js';
import type { Format } from '../format.js';

function contentOf({ placeholders }: Values, name: string): string | undefined {
  const all = isGroup(placeholders) ? placeholders : {};
  const { content } = (all[Object.keys(all).find((own) => own.toLowerCase() === name) ?? name] ?? {}) as Values;
  return typeof content === 'string' ? content : undefined;
}

interface MessagesFile {
  tree: Tree;
  place: Place;
  messages: Values;
}

const ICU_SIGN = /(?<!\{)\{\s*\w+\s*[,}]/;
const EXTENSION_SIGN = /\$[1-9](?![\d.,]\d)|\$[\w@]+\$/;

/** FormatJS writes the same shape for Crowdin. Only an extension has `_locales` and `placeholders`, and else the texts tell. */
function isExtension(found: readonly MessagesFile[]): boolean {
  const hasOwnMarks = ({ tree }: MessagesFile): boolean =>
    basename(resolve(tree.path, '../..')) === '_locales' ||
    Object.values(requireGroup(tree)).some((entry) => isGroup(entry) && 'placeholders' in entry);
  const countOf = (sign: RegExp): number =>
    found.reduce(
      (sum, { messages }) => sum + Object.values(messages).filter((text) => sign.test(text as string)).length,
      0,
    );
  return found.some(hasOwnMarks) || countOf(EXTENSION_SIGN) >= countOf(ICU_SIGN);
}

function toDraft({ tree, place, messages }: MessagesFile, isOfExtension: boolean): Draft {
  const entries = requireGroup(tree) as Record<string, Values>;
  const draft = draftOf(tree, { locale: place.locale }, messages, (key) => `${key}.message`);
  const own: Partial<Draft> = isOfExtension
    ? { syntax: extensionSyntax((key, name) => contentOf(entries[key], name)), spelling: { ignoresCase: true } }
    : { add: (additions) => addDescribed(tree, additions, 'message', 'description') };
  const shaped = withPlain({ ...draft, ...own }, tree, place);
  return { ...shaped, plain: shaped.plain && { ...shaped.plain, spelling: { impliedSuffix: '.message' } } };
}

/** `<locale>/messages.json`, as a browser extension has it. */
export const format: Format<MessagesFile> = {
  async recognise(file) {
    const { place, names } = file;
    if (!place || names.slice(1).join() !== 'messages.json') return undefined;
    const tree = await readJson(file);
    const messages = !('smartling' in requireGroup(tree)) && textsIn(tree, 'message', /^(description|placeholders)$/);
    return messages ? { tree, place, messages } : undefined;
  },
  read(found) {
    const isOfExtension = isExtension(found);
    return found.map((file) => toDraft(file, isOfExtension));
  },
};
