import { lookUp } from '../../locale-data/table.js';
import { parseLanguageTag } from './language-tag.js';
import { addLikelySubtags } from './likely-subtags.js';

export interface MatcherIntl {
  Locale: new (tag: string) => object;
  getCanonicalLocales(tags: string | string[]): string[];
}

/** What the locale matcher gets in the place of the global `Intl`. `likelySubtags` is a table for `lookUp`. */
export function intlForMatcher(likelySubtags: string): MatcherIntl {
  /** As much of a `Locale` as the matcher reads. It wants accessors on the prototype, as the standard has them. */
  class MatcherLocale {
    constructor(private readonly tag: string) {}

    private get id() {
      const id = parseLanguageTag(this.tag);
      return addLikelySubtags(id, (key) => lookUp(likelySubtags, key)) ?? id;
    }

    maximize(): MatcherLocale {
      return this;
    }

    get language(): string {
      return this.id.language;
    }

    get script(): string {
      return this.id.script;
    }

    get region(): string {
      return this.id.region;
    }
  }

  // Every tag that gets here is canonical already.
  return { Locale: MatcherLocale, getCanonicalLocales: (tags) => ([] as string[]).concat(tags) };
}
