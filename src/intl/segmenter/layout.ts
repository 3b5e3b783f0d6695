// What the runtime and generate/segmentation agree on. docs/segmentation.md describes the formats.

/** A machine is a row of numbers for each state: what the state means, then the next state for each category from 1. */
export const START = 0;
/** In place of a next state: the segment cannot go on. No rule leads back to the start. */
export const STOP = 0;
export const Ending = { none: 0, plain: 1, wordLike: 2 } as const;

/** Spaces part the blocks of the category table. A block is a list of runs, each a category and a length. */
export const CATEGORY_BLOCK_BITS = 8;

export const DICTIONARY_KIND = 'dictionary';
export const DICTIONARY_NAMES = ['th', 'lo', 'km', 'my', 'cj'] as const;
export type DictionaryName = (typeof DICTIONARY_NAMES)[number];

/**
 * The lines of a dictionary, which is a trie in level order. For each node but the root, `labels` has its code unit
 * less `shift`. For each node, `shape` has twice its number of children, plus one if a word ends there.
 */
export const DictionaryLine = { shift: 0, labels: 1, shape: 2, costs: 3, folding: 4, voicing: 5 } as const;
