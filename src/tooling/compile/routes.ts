import { aliases, parents, scripts } from '../../generated/locale-lineage.js';
import { cldrLocales } from '../../generated/locale-list.js';
import { findRoute } from '../../translate/catalog/compiled-catalog.js';
import type { TextSetup } from '../../translate/catalog/text-setup.js';

const languageOf = (tag: string): string => tag.split('-')[0];
const rowsOf = (table: string): string[][] =>
  table
    .split('|')
    .filter(Boolean)
    .map((row) => row.split(':'));

/** Every tag that has a lineage of its own in CLDR. */
function tagsWithLineage(): string[] {
  const children = parents.split(' ').flatMap((group) => {
    const [parent, ...names] = group.split(',').filter(Boolean);
    return [parent, ...names.map((name) => (name[0] === '=' ? name.slice(1) : `${languageOf(parent)}-${name}`))];
  });
  const inScripts = cldrLocales.split(' ').filter((tag) => /-[A-Z][a-z]{3}$/.test(tag));
  return [...children, ...inScripts, ...rowsOf(scripts).map(([tag]) => tag)];
}

/** The tags of one language that may be served otherwise than their prefixes. */
function candidatesOf(language: string, known: readonly string[]): string[] {
  const subtags = known.filter((tag) => languageOf(tag) === language).flatMap((tag) => tag.split('-x-')[0].split('-'));
  const isScript = (subtag: string): boolean => /^[A-Z][a-z]{3}$/.test(subtag);
  const choices = (items: readonly string[]): string[] => ['', ...new Set(items.map((item) => '-' + item))];
  const variants = known.filter((tag) => tag.includes('-x-')).map((tag) => tag.slice(tag.indexOf('-x-') + 1));
  return choices(subtags.filter(isScript)).flatMap((script) =>
    choices(subtags.filter((subtag) => /^([A-Z]{2}|\d{3})$/.test(subtag))).flatMap((region) =>
      choices(subtags.filter((subtag) => /^([a-z]\w{4}|\d\w{3})/.test(subtag))).flatMap((variant) =>
        choices(variants).map((own) => language + script + region + variant + own),
      ),
    ),
  );
}

/** The catalog's negotiation as a table, with a row only where cutting a tag short would not give the same answer. */
export function routesOf(setup: TextSetup): Record<string, string[]> {
  const locales = setup.bundles.map(({ locale }) => locale);
  const known = [...locales, ...tagsWithLineage()];
  const chainOf = (tag: string): string[] => setup.chainFor(tag).map(({ locale }) => locale);
  const languages = new Set(known.filter((tag) => chainOf(tag).length > 0).map(languageOf));
  const tags = [...new Set([...languages].flatMap((language) => candidatesOf(language, known)).concat(locales))];
  const routes: Record<string, string[]> = {};
  // A prefix is shorter, so its row is there by the time that it is asked for.
  for (const tag of tags.sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
    if (String(findRoute(routes, tag)) !== String(chainOf(tag))) routes[tag] = chainOf(tag);
  }
  return routes;
}

/** Whether a platform's spelling, an old code or a modifier could choose another of these locales than its prefix. */
export function needsRespelling(locales: readonly string[]): boolean {
  const renamed = rowsOf(aliases).map(([, current]) => languageOf(current));
  return locales.some((locale) => {
    const language = languageOf(locale);
    const hasRegionalScript = scripts.includes(`|${language}-`);
    const isPlain = /^[a-z]+(-(?!GB)([A-Z]{2}|\d{3}))?$/.test(locale);
    return !isPlain || hasRegionalScript || renamed.includes(language);
  });
}
