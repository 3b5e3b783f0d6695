// Thai, Lao, Khmer and Burmese dictionaries have no frequencies. The choice among words, and its thresholds, follow
// ICU, so that text is divided as it is in browsers.
import { markCategories } from '../../../generated/segmentation.js';
import { categoryAt } from '../categories.js';
import type { DictionaryName } from '../layout.js';
import type { Dictionary } from './dictionary.js';
import { ROOT } from './trie.js';

type Language = Exclude<DictionaryName, 'cj'>;

interface Script {
  /** A shorter run is taken as one word. */
  readonly shortestRun: number;
  /** Ranges of letters, as pairs of first and last. */
  readonly beginsWord: string;
  readonly neverEndsWord: string;
}

const SCRIPTS: Record<Language, Script> = {
  th: { shortestRun: 5, beginsWord: '\u0e01\u0e2e\u0e40\u0e44', neverEndsWord: '\u0e31\u0e31\u0e40\u0e44' },
  lo: { shortestRun: 4, beginsWord: '\u0e81\u0eae\u0ec0\u0ec4\u0edc\u0edd', neverEndsWord: '\u0ec0\u0ec4' },
  km: { shortestRun: 4, beginsWord: '\u1780\u17b3', neverEndsWord: '\u17d2\u17d2' },
  my: { shortestRun: 4, beginsWord: '\u1000\u102a', neverEndsWord: '' },
};

/** A shorter word before unknown text is taken to be part of that text. */
const SHORTEST_SURE_WORD = 3;
const REMEMBERED = 16;
const THAI_ABBREVIATION = '\u0e2f';
const THAI_REPETITION = '\u0e46';

function isInRanges(ranges: string, letter: string): boolean {
  for (let i = 0; i < ranges.length; i += 2) if (letter >= ranges[i] && letter <= ranges[i + 1]) return true;
  return false;
}

/** One run of text in one script. */
class Run {
  private readonly rememberedStarts: number[] = new Array(REMEMBERED);
  private readonly rememberedEnds: (readonly number[])[] = new Array(REMEMBERED);

  constructor(
    private readonly dictionary: Dictionary,
    private readonly script: Script,
    private readonly text: string,
    private readonly end: number,
  ) {}

  /** Where the word at `start` ends. */
  wordEnd(start: number): number {
    const { text, end } = this;
    let position = this.bestWordEnd(start);
    if (position < end && position - start < SHORTEST_SURE_WORD && !this.hasWord(position)) {
      if (position === start || !this.resemblesWord(position)) position = this.skipUnknown(position);
    }
    while (position < end && markCategories.indexOf(categoryAt(text, position)) >= 0) position++;
    return position < end ? this.skipThaiSuffixes(position) : position;
  }

  /** The longest word that two more can follow, else the shortest that one can, else the longest; `start` if none. */
  private bestWordEnd(start: number): number {
    const ends = this.wordEnds(start);
    if (ends.length === 0) return start;
    let best = ends[ends.length - 1];
    if (ends.length === 1 || best === this.end) return best;
    for (let i = ends.length - 1; i >= 0; i--) {
      const following = this.wordEnds(ends[i]);
      for (let j = following.length - 1; j >= 0; j--) {
        best = ends[i];
        if (following[j] === this.end || this.hasWord(following[j])) return best;
      }
    }
    return best;
  }

  /** The ends of the words that begin at `start`, shortest first. */
  private wordEnds(start: number): readonly number[] {
    // Looking ahead comes back to the same few places.
    const slot = start % REMEMBERED;
    if (this.rememberedStarts[slot] === start) return this.rememberedEnds[slot];
    const { text } = this;
    const ends: number[] = [];
    const trie = start < this.end ? this.dictionary.trieOf(text.charCodeAt(start)) : undefined;
    for (let end = start + 1, node = ROOT; trie !== undefined; end++) {
      if (trie.cost(node) > 0) ends.push(end);
      node = end < this.end ? trie.child(node, text.charCodeAt(end)) : ROOT;
      if (node === ROOT) break;
    }
    this.rememberedStarts[slot] = start;
    this.rememberedEnds[slot] = ends;
    return ends;
  }

  private hasWord(start: number): boolean {
    return this.wordEnds(start).length > 0;
  }

  /** Whether there are three letters or more, of which the first two begin some word. */
  private resemblesWord(start: number): boolean {
    const trie = start + 2 < this.end ? this.dictionary.trieOf(this.text.charCodeAt(start)) : undefined;
    return trie !== undefined && trie.child(ROOT, this.text.charCodeAt(start + 1)) !== ROOT;
  }

  /** The next place where spelling allows a boundary and a known word begins. */
  private skipUnknown(position: number): number {
    const { script, text, end } = this;
    for (position++; position < end; position++) {
      if (isInRanges(script.neverEndsWord, text[position - 1])) continue;
      if (isInRanges(script.beginsWord, text[position]) && this.hasWord(position)) break;
    }
    return position;
  }

  /** The signs for abbreviation and repetition belong to the word before them, once each. */
  private skipThaiSuffixes(position: number): number {
    const { text } = this;
    const sign = text[position];
    if ((sign !== THAI_ABBREVIATION && sign !== THAI_REPETITION) || this.hasWord(position)) return position;
    const previous = text[position - 1];
    if (sign === THAI_ABBREVIATION && previous !== THAI_ABBREVIATION && previous !== THAI_REPETITION) position++;
    const repeats = position < this.end && text[position] === THAI_REPETITION;
    return repeats && text[position - 1] !== THAI_REPETITION ? position + 1 : position;
  }
}

/** Adds the inner boundaries of a run of text. */
export function divideSoutheastAsian(
  dictionary: Dictionary,
  language: Language,
  text: string,
  start: number,
  end: number,
  found: number[],
): void {
  if (end - start < SCRIPTS[language].shortestRun) return;
  const run = new Run(dictionary, SCRIPTS[language], text, end);
  for (let position = run.wordEnd(start); position < end; position = run.wordEnd(position)) found.push(position);
}
