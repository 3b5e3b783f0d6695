import type { Values } from '../../../translate/message/model.js';
import { extensionSyntax } from '../../../translate/syntaxes/extension/index.js';
import type { Draft, Place, Tree } from '../../document.js';
import { draftOf, isGroup, requireGroup, textsIn } from '../../trees/tree.js';

function contentOf({ placeholders }: Values, name: string): string | undefined {
  const all = isGroup(placeholders) ? placeholders : {};
  const { content } = (all[Object.keys(all).find((own) => own.toLowerCase() === name) ?? name] ?? {}) as Values;
  return typeof content === 'string' ? content : undefined;
}

/** A browser extension's `<locale>/messages.json`. */
export function readExtension(tree: Tree, { locale }: Place): Draft | undefined {
  const messages = textsIn(tree, 'message', /^(description|placeholders)$/);
  if (!messages) return undefined;
  const entries = requireGroup(tree) as Record<string, Values>;
  return {
    ...draftOf(tree, { locale }, messages, (key) => `${key}.message`),
    syntax: extensionSyntax((key, name) => contentOf(entries[key], name)),
    spelling: { ignoresCase: true },
  };
}
