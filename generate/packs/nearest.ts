import { findByPrefix } from '../../src/intl/abstract/prefixes.js';
import { NO_REGION } from '../../src/locale-data/whole-language.js';
import { allLocales, likelySubtags, localeAliases, readSupplemental } from '../cldr.js';
import { keyedTable, literal, type Output, wordList } from '../output.js';
import { LANGUAGES, languageOf, localesOf } from './languages.js';

type Match = (requested: string[], available: string[], fallback: string) => string;

export const nearestPath = (language: string): string => `packs/languages/nearest/${language}.js`;

export function hasNearest(language: string): boolean {
  return localesOf(language).some((tag) => tag !== languageOf(tag));
}

/** What the matcher answers for every region and for each script of a language, as `registerNearest` takes it. */
export function nearestModules(match: Match): Output {
  const regions = [NO_REGION, ...knownRegions()];
  const tableOf = (language: string): string =>
    keyedTable(
      stemsOf(language)
        .map((stem): [string, string] => [stem, groupsOf(stem, regions, match)])
        .filter(([, groups]) => groups !== ''),
    );
  return Object.fromEntries(
    LANGUAGES.filter(hasNearest).map((language) => [
      `dist/${nearestPath(language)}`,
      `export const nearest = ${literal(tableOf(language))};\n`,
    ]),
  );
}

function knownRegions(): string[] {
  type Containment = { territoryContainment: Record<string, { _contains: string[] }> };
  const groups = Object.entries(readSupplemental<Containment>('territoryContainment').territoryContainment);
  const current = groups.filter(([group]) => !group.endsWith('deprecated'));
  return [...new Set(current.flatMap(([group, { _contains }]) => [group.split('-')[0], ..._contains]))].sort();
}

/** The language by itself, and with each script that it is written in. */
function stemsOf(language: string): string[] {
  const stems = localesOf(language).flatMap((tag) => {
    const script = /-([A-Z][a-z]{3})\b/.exec(tag)?.[1] ?? likelySubtags[languageOf(tag)].split('-')[1];
    return [languageOf(tag), `${languageOf(tag)}-${script}`];
  });
  return [...new Set(stems)];
}

/** It asks as `fitBest` does, and leaves out each tag whose longest prefix is the answer. */
function groupsOf(stem: string, regions: readonly string[], match: Match): string {
  const locales = allLocales.filter((tag) => languageOf(tag) === languageOf(stem));
  const groups = new Map<string, string[]>();
  for (const region of regions) {
    const tag = region === NO_REGION ? stem : `${stem}-${region}`;
    const prefix = findByPrefix(tag, (each) => (locales.includes(each) || localeAliases.has(each) ? each : undefined));
    if (prefix === undefined || prefix === tag) continue;
    const nearest = match([tag], [prefix, ...locales.filter((each) => each !== prefix)], prefix);
    if (nearest !== prefix) groups.set(nearest, [...(groups.get(nearest) ?? []), region]);
  }
  return Array.from(groups, ([nearest, served]) => nearest + wordList(served)).join();
}
