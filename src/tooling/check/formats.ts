import { conventionsOf } from '../../project/syntaxes/conventions.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import type { Analysis } from './analysis.js';
import type { MessageFinding } from './finding.js';
import type { Outline } from './outline.js';

const STYLES = ['integer', 'percent', 'currency', 'short', 'medium', 'long', 'full'];

/** In letter case or by two swapped letters, and in a longer word also by one wrong, extra or missing letter. */
function isTypoOf(written: string, word: string): boolean {
  const lower = written.toLowerCase();
  let same = 0;
  while (same < word.length && lower[same] === word[same]) same++;
  const [a, b] = [lower.slice(same), word.slice(same)];
  if (a === b) return written !== word;
  if (a === b[1] + b[0] + b.slice(2)) return true;
  return word.length > 5 && (a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1));
}

/** The app's own formats cannot be known here, but those that the source language uses are taken to exist. */
export class Formats {
  private inSource?: Set<string | undefined>;

  constructor(private readonly source: Analysis) {}

  *check(entry: Entry, { formats }: Outline): Generator<MessageFinding> {
    for (const { format, part } of formats) {
      const { name = '', otherwise } = format;
      const meant = (otherwise ? STYLES : conventionsOf(entry).formats).find((word) => isTypoOf(name, word));
      if (!meant && this.known().has(name)) continue;
      const message = meant ? `Unknown format '${name}': write ${meant}` : `The format '${name}' is not in the source`;
      const stillShows = otherwise || part.isAdjustable;
      yield { code: stillShows ? 'placeholder' : 'syntax', key: entry.key, offset: part.offset, message };
    }
  }

  private known(): Set<string | undefined> {
    this.inSource ??= new Set(
      this.source.chain
        .flatMap((bundle) => [...bundle.entries.values()])
        .flatMap((entry) => this.source.outline(entry).formats.map(({ format }) => format.name)),
    );
    return this.inSource;
  }
}
