import { takesImports, takesLocales } from '../../locale-data/extent.js';
import { isCldrLanguage } from '../../locale-data/languages.js';
import { warnOfMissingData } from '../../locale-data/missing-data.js';
import { findDataLocale, hasEveryLocale, type PackFamily } from '../../locale-data/pack.js';
import { registrationsOf, varieties } from '../../locale-data/registry.js';
import { entryFor, reportMissingRegion } from './regions.js';
import { languageOf } from './subtags.js';

/** A service's [[AvailableLocales]]. */
export interface AvailableLocales {
  /** The locale whose data serves exactly `tag`. */
  find(tag: string): string | undefined;
  /** An available locale that suits `tag` at least as well as its longest available prefix. */
  fitBest?(tag: string, prefix: string | undefined): string | undefined;
  /** Told of a tag that had to give way to `fallback`. */
  reportMissing?(tag: string, fallback: string): void;
  /** Told of a tag that another variety of its language serves. */
  reportMissingRegion?(baseName: string, served: string): void;
  /** Where the service has a default locale of its own. */
  defaultLocale?: (() => string) | undefined;
}

/** The locales of a service that needs a pack for each. `regions` is its table from `generate/regions.ts`. */
export function packLocales(family: PackFamily, regions: string, defaultLocale?: () => string): AvailableLocales {
  return {
    defaultLocale,
    reportMissingRegion: (baseName, served) => takesImports && reportMissingRegion(family, regions, baseName, served),
    find: (tag) => findDataLocale(family, tag),
    fitBest: (tag, prefix) => fitBest(family, tag, prefix),
    reportMissing: (tag, fallback) => reportMissing(family, regions, tag, fallback),
  };
}

/**
 * Best fit never crosses into another language: that would hide a missing import. And where every locale is at hand,
 * the prefix is already what CLDR's inheritance gives.
 */
function fitBest(family: PackFamily, tag: string, prefix: string | undefined): string | undefined {
  if (!takesLocales || hasEveryLocale()) return prefix;
  const listed = varieties.findListed?.(family.kind, tag);
  if (listed !== undefined) return listed;
  const language = languageOf(tag);
  const imported = Array.from(registrationsOf(family.kind).keys()).filter(
    (locale) => locale !== prefix && languageOf(locale) === language,
  );
  if (imported.length === 0) return prefix;
  const candidates = prefix === undefined ? imported.sort() : [prefix].concat(imported.sort());
  return (candidates.length > 1 && varieties.findNearest?.(tag, candidates)) || candidates[0];
}

function reportMissing(family: PackFamily, regions: string, tag: string, fallback: string): void {
  if (!isCldrLanguage(languageOf(tag))) return;
  const entry = takesImports ? entryFor(regions, tag) : languageOf(tag);
  warnOfMissingData('locale', entry, `no ${family.kind} data for "${tag}", so "${fallback}" is used`);
}
