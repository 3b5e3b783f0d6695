import type { Draft, Place, ReadFormat, Tree } from '../../document.js';
import { JsonFile } from '../../trees/json-tree.js';
import { belowLocale, draftOf, requireGroup, textsIn } from '../../trees/tree.js';
import { readDescriptors } from '../described/index.js';
import { readExtension } from '../extension/index.js';
import { harmonyFiles, readHarmony } from '../harmony/index.js';
import { readTranslated } from '../translated/index.js';

/** A file that has a shape of its own could also be meant as plain nested keys, so those answer as well. */
function withPlain(shaped: Draft | undefined, tree: Tree, place: Place | undefined): Draft | undefined {
  const plain = place && draftOf(tree, place, requireGroup(tree));
  if (shaped) return { ...shaped, plain: plain?.locale === shaped.locale ? plain : undefined, givesWay: true };
  // `hi` for `{ hi: { message, description } }`, which may as well be two keys.
  const hasMessages = plain && textsIn(tree, 'message', /^description$/);
  return hasMessages ? { ...plain, spelling: { impliedSuffix: '.message' } } : plain;
}

export const read: ReadFormat = async (files, reader) => {
  const isExtension = files.every(({ place, names }) => !place || names.slice(1).join() === 'messages.json');
  const resources = harmonyFiles(files, reader.fallbackLocale);
  const drafts = await reader.each(files, async (file) => {
    const { place } = file;
    const tree = await JsonFile.read(file.path);
    const translated = readTranslated(tree, place);
    if (translated) return translated;
    const locale = resources.get(file);
    const resource = locale ? readHarmony(tree, locale) : undefined;
    if (resource || !place) return withPlain(resource, tree, place);
    const shaped =
      (isExtension ? readExtension(tree, place) : undefined) ??
      readDescriptors(tree, place) ??
      belowLocale(tree, place);
    return withPlain(shaped, tree, place);
  });
  // HarmonyOS's `base` comes first, so that a folder of the fallback locale itself overrides it.
  const isBase = (draft: Draft): number => Number(draft.givesWay === true && !draft.plain);
  return drafts.sort((a, b) => isBase(b) - isBase(a));
};
