import { likelyVarieties } from '../../generated/likely-varieties.js';
import { loadLocaleMatcher, type Match } from '../../generated/locale-matcher.js';
import { intlForMatcher } from './matcher-intl.js';

let match: Match | undefined;

/** The nearest of several varieties of one language by CLDR's language matching. The first one wins a tie. */
export function nearestVariety(tag: string, varieties: string[]): string {
  match ??= loadLocaleMatcher(intlForMatcher(likelyVarieties));
  return match([tag], varieties, varieties[0]);
}
