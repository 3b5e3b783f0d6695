import { deferred, literal, type Output } from '../output.js';
import { isService, otherTagsOf, SERVICE_NEEDS } from './kinds.js';
import { isAlone, LANGUAGES, languageOf, lineageOf, localesOf } from './languages.js';
import { hasNearest, nearestPath } from './nearest.js';
import { type HasModule, importLine, pathOf, specifier } from './paths.js';
import { basedOnSiblings, type Packs } from './siblings.js';

const RUNTIME = 'locale-data/whole-language.js';

/** The module that brings one kind of data for a whole language. */
function languagePath(kind: string, language: string): string {
  if (isService(kind)) return `language/${language}/${kind}.js`;
  return isAlone(language) ? pathOf(kind, language) : `packs/languages/${kind}/${language}.js`;
}

/**
 * A language's module imports its large pack, so an app that also imports the locale has that once. It has its own copy
 * of the regions and scripts, whose modules are many and bring the locale matcher.
 */
export function languageModules(kind: string, packs: Packs, hasModule: HasModule): Output {
  const { texts, parentOf } = packs;
  const moduleOf = (language: string): string => {
    const path = languagePath(kind, language);
    const isImported = (tag: string): boolean =>
      (tag === language || texts[tag] !== '') && lineageOf(tag, parentOf).every((each) => each === languageOf(each));
    const tags = [...new Set(localesOf(language).flatMap((tag) => lineageOf(tag, parentOf)))];
    const copied = tags.filter((tag) => !isImported(tag));
    const needs = (SERVICE_NEEDS[kind] ?? [])
      .filter((needed) => !isAlone(language) || hasModule(needed, language))
      .map((needed) => languagePath(needed, language));
    const packPaths = tags.filter((tag) => isImported(tag) && hasModule(kind, tag)).map((tag) => pathOf(kind, tag));
    const lines = [...packPaths, ...(copied.length > 0 ? needs : [])].map((imported) => importLine(path, imported));
    if (copied.length > 0) {
      const copies = basedOnSiblings(copied, packs);
      const lineage = copies.map(({ tag, base }) => [tag, base, ...otherTagsOf(kind, tag)].join()).join(' ');
      lines.push(
        `import { registerVarieties } from ${specifier(path, RUNTIME)};\n`,
        `registerVarieties(${literal(kind)},${literal(lineage)},${deferred(copies.map(({ text }) => text))});\n`,
      );
    }
    if (isService(kind) && hasNearest(language)) {
      lines.push(
        `import { registerNearest } from ${specifier(path, RUNTIME)};\n`,
        `import { nearest } from ${specifier(path, nearestPath(language))};\n`,
        `registerNearest(${literal(kind)},nearest);\n`,
      );
    }
    return lines.join('');
  };
  const languages = LANGUAGES.filter((language) => isService(kind) || !isAlone(language));
  return Object.fromEntries(languages.map((language) => [`dist/${languagePath(kind, language)}`, moduleOf(language)]));
}
