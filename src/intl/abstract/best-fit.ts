import { likelyVarieties } from '../../generated/likely-varieties.js';
import { loadLocaleMatcher, type Match } from '../../generated/locale-matcher.js';
import { lookUp } from '../../locale-data/table.js';
import { parseLanguageTag } from './language-tag.js';
import { addLikelySubtags } from './likely-subtags.js';

let match: Match | undefined;

/** As much of a `Locale` as the matcher reads. It wants accessors on the prototype, as the standard has them. */
class MatcherLocale {
  constructor(private readonly tag: string) {}

  private get id() {
    const id = parseLanguageTag(this.tag);
    return addLikelySubtags(id, (key) => lookUp(likelyVarieties, key)) ?? id;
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

/** The nearest of several varieties of one language by CLDR's language matching. The first one wins a tie. */
export function nearestVariety(tag: string, varieties: string[]): string {
  // Every tag that gets here is canonical already.
  match ??= loadLocaleMatcher({ Locale: MatcherLocale, getCanonicalLocales: (tags) => ([] as string[]).concat(tags) });
  return match([tag], varieties, varieties[0]);
}
