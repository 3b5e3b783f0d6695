import type { LanguageId } from './language-tag.js';

/** Gives `language-Script-REGION` for a key of CLDR's likely subtags, such as `zh-TW`. */
export type LikelyTable = (key: string) => string | undefined;

/** UTS #35's Add Likely Subtags. Undefined where the table knows nothing of the language. */
export function addLikelySubtags(id: LanguageId, table: LikelyTable): LanguageId | undefined {
  const { language, variants } = id;
  const script = id.script === 'Zzzz' ? '' : id.script;
  const region = id.region === 'ZZ' ? '' : id.region;
  if (language !== 'und' && script && region) return id;
  const match =
    (script && region && table(`${language}-${script}-${region}`)) ||
    (script && table(`${language}-${script}`)) ||
    (region && table(`${language}-${region}`)) ||
    table(language);
  if (!match) return undefined;
  const likely = match.split('-');
  return {
    language: language === 'und' ? likely[0] : language,
    script: script || likely[1],
    region: region || likely[2],
    variants,
  };
}
