import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Generators run from the project's root. */
export const nodeModules = join(process.cwd(), 'node_modules');

export const cldrXmlDir = join(nodeModules, 'cldr/3rdparty/cldr/common');

/** A JSON file by its path below `node_modules`. */
export function readJson<Shape>(path: string): Shape {
  return JSON.parse(readFileSync(join(nodeModules, path), 'utf8'));
}

/** What `cldr-core/supplemental/<name>.json` has under `supplemental`. */
export function readSupplemental<Shape>(name: string): Shape {
  return readJson<{ supplemental: Shape }>(`cldr-core/supplemental/${name}.json`).supplemental;
}

/** What `<pkg>/main/<tag>/<file>.json` has under the locale, with its inheritance resolved. */
export function readMain<Shape>(pkg: string, tag: string, file: string): Shape {
  return readJson<{ main: Record<string, Shape> }>(`${pkg}/main/${tag}/${file}.json`).main[tag];
}

/** The same, for files that a locale lacks when they would be empty. */
export function readOptionalMain<Shape>(pkg: string, tag: string, file: string): Shape | undefined {
  return existsSync(join(nodeModules, `${pkg}/main/${tag}/${file}.json`)) ? readMain(pkg, tag, file) : undefined;
}

/** Every locale that has data, without the root, `und`. */
export const allLocales: readonly string[] = readJson<{ availableLocales: { full: string[] } }>(
  'cldr-core/availableLocales.json',
)
  .availableLocales.full.filter((tag) => tag !== 'und')
  .sort();

const localeSet = new Set(allLocales);

export const likelySubtags = readSupplemental<{ likelySubtags: Record<string, string> }>('likelySubtags').likelySubtags;

const explicitParents = readSupplemental<{ parentLocales: { parentLocale: Record<string, string> } }>('parentLocales')
  .parentLocales.parentLocale;

/** The nearest ancestor that has data: `und` at the last. */
export function parentOf(tag: string): string {
  const parent = explicitParents[tag] ?? impliedParent(tag);
  return parent === 'und' || localeSet.has(parent) ? parent : parentOf(parent);
}

function impliedParent(tag: string): string {
  const subtags = tag.split('-');
  const isOtherScript = /^[a-z]+-[A-Z][a-z]{3}$/.test(tag) && !likelySubtags[subtags[0]]?.includes(`-${subtags[1]}-`);
  return subtags.length === 1 || isOtherScript ? 'und' : subtags.slice(0, -1).join('-');
}

/** Tags that have no data of their own, and the locale that they stand for: `de-DE`, `zh-Hans-CN`, `zh-TW`. */
export const localeAliases: ReadonlyMap<string, string> = findAliases();

function findAliases(): Map<string, string> {
  const aliases = new Map<string, string>();
  const { defaultContent } = readJson<{ defaultContent: string[] }>('cldr-core/defaultContent.json');
  for (const tag of defaultContent) {
    if (!localeSet.has(tag) && parentOf(tag) !== 'und') aliases.set(tag, parentOf(tag));
  }
  // Default content leaves out a few, such as `no-NO`.
  for (const language of allLocales.filter((tag) => !tag.includes('-'))) {
    const tag = `${language}-${likelySubtags[language].split('-')[2]}`;
    const isKnown = (known: string): boolean => known.startsWith(`${language}-`);
    if (![...allLocales, ...aliases.keys()].some(isKnown)) aliases.set(tag, language);
  }
  // A locale with a script and a region is also known without the script, if that is the likely one.
  const scripted = [...allLocales, ...aliases.keys()].filter((tag) => /^[a-z]+-[A-Z][a-z]{3}-[A-Z0-9]+$/.test(tag));
  const hasLikelyScript = (tag: string): boolean => {
    const [language, script, region] = tag.split('-');
    return (likelySubtags[`${language}-${region}`] ?? likelySubtags[language]).split('-')[1] === script;
  };
  for (const tag of scripted.filter(hasLikelyScript)) {
    const [language, , region] = tag.split('-');
    const short = `${language}-${region}`;
    if (!localeSet.has(short) && !aliases.has(short)) aliases.set(short, aliases.get(tag) ?? tag);
  }
  return new Map([...aliases].sort(([a], [b]) => (a < b ? -1 : 1)));
}
