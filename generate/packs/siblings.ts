import { storedText, wholeText } from '../../src/locale-data/narrowing.js';
import { decodeSection, encodePack, type Sections, splitSections } from '../../src/locale-data/pack-text.js';
import type { StoredText } from '../../src/locale-data/stored-text.js';
import { lineageOf } from './languages.js';

/** All packs of one kind. */
export interface Packs {
  readonly texts: Record<string, StoredText>;
  parentOf(tag: string): string;
}

interface Copy {
  readonly tag: string;
  /** The locale whose data `text` changes. */
  readonly base: string;
  readonly text: StoredText;
}

/** A section is decoded once for each pack on the way to the root. */
const MAX_SIBLINGS_IN_A_ROW = 2;

/**
 * Regions repeat each other: dozens of those of English have the same clock of 24 hours. In one module each can be
 * stored as a change to the most alike of those before it, where that is shorter than the change to its parent.
 */
export function basedOnSiblings(tags: readonly string[], packs: Packs): Copy[] {
  const depthOf = (tag: string): number => lineageOf(tag, packs.parentOf).length;
  const bases: { tag: string; sections: Sections; siblings: number }[] = [];
  return [...tags]
    .sort((a, b) => depthOf(a) - depthOf(b))
    .map((tag) => {
      let best = { base: packs.parentOf(tag), text: wholeText(packs.texts[tag]), siblings: 0 };
      if (best.text === '') return { tag, base: best.base, text: '' };
      const sections = sectionsOf(tag, packs);
      for (const base of bases) {
        const text = encodePack(sections, base.sections);
        if (text.length < best.text.length) best = { base: base.tag, text, siblings: base.siblings + 1 };
      }
      if (best.siblings < MAX_SIBLINGS_IN_A_ROW) bases.push({ tag, sections, siblings: best.siblings });
      return { tag, base: best.base, text: storedText(best.text) };
    });
}

function sectionsOf(tag: string, packs: Packs): Sections {
  const inherited = tag === 'und' ? [] : sectionsOf(packs.parentOf(tag), packs);
  const lines = splitSections(wholeText(packs.texts[tag]));
  const length = Math.max(lines.length, inherited.length);
  return Array.from({ length }, (_, index) => decodeSection(lines[index], inherited[index] ?? []));
}
