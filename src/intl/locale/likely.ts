import { likelyByLanguage, likelyOthers } from '../../generated/likely-subtags.js';
import { Cache } from '../../locale-data/cache.js';
import { lookUp, lookUpGroup } from '../../locale-data/table.js';
import type { LanguageId } from '../abstract/language-tag.js';
import { addLikelySubtags } from '../abstract/likely-subtags.js';

const answers = /* @__PURE__ */ new Cache<string, string>(256);

function likelyTable(key: string): string {
  const cached = answers.get(key);
  if (cached !== undefined) return cached;
  const scriptAndRegion = key.includes('-') ? undefined : lookUpGroup(likelyByLanguage, key);
  return answers.set(key, scriptAndRegion ? key + '-' + scriptAndRegion : (lookUp(likelyOthers, key) ?? ''));
}

/** `id` itself if nothing is known of its language. */
export function maximize(id: LanguageId): LanguageId {
  return addLikelySubtags(id, likelyTable) ?? id;
}

/** UTS #35's Remove Likely Subtags, which keeps a region rather than a script. */
export function minimize(id: LanguageId): LanguageId {
  const maximal = maximize(id);
  const { language, script, region, variants } = maximal;
  const trials: LanguageId[] = [
    { language, script: '', region: '', variants },
    { language, script: '', region, variants },
    { language, script, region: '', variants },
  ];
  const isEnough = (trial: LanguageId): boolean => {
    const likely = maximize(trial);
    return likely.language === language && likely.script === script && likely.region === region;
  };
  return trials.find(isEnough) ?? maximal;
}
