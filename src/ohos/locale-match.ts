import { parents } from '../generated/locale-lineage.js';
import { replaceAliases } from '../intl/abstract/canonicalize.js';
import { type LanguageId, parseLanguageTag } from '../intl/abstract/language-tag.js';
import { maximize } from '../intl/locale/likely.js';

/** A locale's region, the regions whose data it inherits, and at last none. */
function regionsAbove({ language, script }: LanguageId, region: string): string[] {
  if (region === '') return [''];
  const isGroupOf = (group: string): boolean => group.startsWith(language + '-') && group.includes(`,${region},`);
  const inherited = parents.split(' ').find(isGroupOf)?.split(',', 1)[0].split('-').pop() ?? '';
  const parent = script === 'Hant' && region === 'MO' ? 'HK' : inherited;
  return [region, ...regionsAbove({ language, script, region, variants: new Set() }, parent)];
}

function compareRanks(first: readonly number[], second: readonly number[]): number {
  const index = first.findIndex((rank, at) => rank !== second[at]);
  return index < 0 ? 0 : first[index] - second[index];
}

/**
 * Those of `candidates` that have the language and script of `request`, from the one that the platform likes best: the
 * request's own region, one that it inherits from, its nearest relative, the language's usual one, then by the alphabet.
 */
export function rankMatches(request: string, candidates: readonly string[]): string[] {
  const { language: spelling } = parseLanguageTag(request);
  const stated = replaceAliases(parseLanguageTag(request));
  const wanted = maximize(stated);
  const usualRegion = maximize({ ...wanted, region: '' }).region;
  const line = regionsAbove(wanted, stated.region);
  const ranked: { tag: string; region: string; ranks: number[] }[] = [];
  for (const tag of candidates) {
    const id = replaceAliases(parseLanguageTag(tag));
    if (id.language !== wanted.language || maximize(id).script !== wanted.script) continue;
    // The Spanish of the United States stands for all of Latin America's.
    const region = id.language === 'es' && id.region === 'US' && stated.region !== 'US' ? '419' : id.region;
    const ownLine = regionsAbove(wanted, region);
    const steps = ownLine.findIndex((above) => line.indexOf(above) >= 0);
    const distance = steps + line.indexOf(ownLine[steps]);
    const ranks = [
      id.region === stated.region ? 0 : 1,
      steps === 0 ? distance : line.length,
      stated.region ? distance : 0,
      region === usualRegion ? 0 : 1,
      region < 'A' ? 1 : 0,
    ];
    ranked.push({ tag, region: id.region + (parseLanguageTag(tag).language === spelling ? '' : '+'), ranks });
  }
  const byAlphabet = (first: string, second: string): number => (first < second ? -1 : first > second ? 1 : 0);
  const byOrder = (first: string, second: string): number => candidates.indexOf(first) - candidates.indexOf(second);
  ranked.sort((a, b) => compareRanks(a.ranks, b.ranks) || byAlphabet(a.region, b.region) || byOrder(a.tag, b.tag));
  return ranked.map(({ tag }) => tag);
}

export function bestMatch(request: string, candidates: readonly string[]): string | undefined {
  return rankMatches(request, candidates)[0];
}
