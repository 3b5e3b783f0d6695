import { cldrLanguages } from '../../../generated/language-list.js';
import * as whole from '../../../intl/abstract/canonicalize.js';
import { parseLanguageTag } from '../../../intl/abstract/language-tag.js';
import { hasWord } from '../../../locale-data/table.js';
import { warnOnce } from '../../../locale-data/warn.js';

export * from '../../../intl/abstract/canonicalize.js';

/** The numeric regions that CLDR has locales for. */
const WORLD_REGIONS = ' 001 150 419 ';

export function canonicalizeLocale(text: string): string {
  const tag = whole.canonicalizeLocale(text);
  // `de` and `de-AT` are spared the parsing.
  if (tag.length !== 2 && tag.length !== 5 && mayHaveRareAlias(tag)) {
    warnOnce('aliases', `"${tag}" may be an alias that was left out of this bundle: add locale to --services`);
  }
  return tag;
}

function mayHaveRareAlias(tag: string): boolean {
  const { language, region, keywords } = parseLanguageTag(tag);
  return (
    (language.length === 3 && language !== 'und' && !hasWord(cldrLanguages, language)) ||
    (region.length === 3 && !hasWord(WORLD_REGIONS, region)) ||
    ['tz', 'sd', 'rg'].some((key) => keywords.get(key)?.endsWith('zzzz') === false)
  );
}
