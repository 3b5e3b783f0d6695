import { storedText } from '../../src/locale-data/narrowing.js';
import { decodeSection, encodePack, type Sections } from '../../src/locale-data/pack-text.js';
import { lineReader, type StoredText } from '../../src/locale-data/stored-text.js';
import { allLocales, parentOf as cldrParentOf, localeAliases } from '../cldr.js';
import { literal, type Output, registerLine } from '../output.js';
import { isService, otherTagsOf, SERVICE_NEEDS } from './kinds.js';
import { languageModules } from './language-modules.js';
import { type HasModule, importLine, pathOf, specifier } from './paths.js';

export interface PackSource {
  /** A service, or one of the shared kinds in `SERVICE_NEEDS`. */
  kind: string;
  /** All of a locale's data, inherited or not. It is also asked for the root, `und`. */
  sectionsOf(tag: string): Sections;
  /** Where the kind inherits otherwise than CLDR's main data. The parent of `en` is always `und`. */
  parentOf?(tag: string): string;
  /** Those that nearly every app reads as it starts. They take more bytecode, but less time to decode. */
  plainSections?: readonly number[];
  /** No import path leads to this shared kind, so an empty pack has no module. The service's module registers it. */
  isPrivate?: boolean;
  /** The private kinds among a service's `SERVICE_NEEDS`. */
  privateNeeds?: readonly PackSource[];
}

/** A module for every locale and every language, and `src/generated/<kind>-packs.ts` with the root and English. */
export function packFiles(source: PackSource): Output {
  const { kind, parentOf = cldrParentOf } = source;
  const texts = packTexts(source);
  const privateTexts = new Map(source.privateNeeds?.map((needed) => [needed.kind, packTexts(needed)]));
  if (source.isPrivate) privateTexts.set(kind, texts);
  const hasModule: HasModule = (kind, tag) =>
    !privateTexts.has(kind) || (tag !== 'en' && privateTexts.get(kind)?.[tag] !== '');
  const output = { ...familyModule(kind, texts), ...languageModules(kind, { texts, parentOf }, hasModule) };
  for (const tag of allLocales.filter((tag) => hasModule(kind, tag))) {
    output[`dist/${pathOf(kind, tag)}`] =
      tag === 'en' ? EMPTY_MODULE : packModule(kind, tag, parentOf(tag), texts[tag], hasModule);
  }
  if (isService(kind)) {
    for (const [alias, tag] of localeAliases) {
      const path = pathOf(kind, alias);
      output[`dist/${path}`] = importLine(path, pathOf(kind, tag));
    }
  }
  return output;
}

const EMPTY_MODULE = 'export {};\n';

/** What each locale adds to its parent. The root, `und`, is among them. */
export function packTexts({
  sectionsOf,
  parentOf = cldrParentOf,
  plainSections,
}: Omit<PackSource, 'kind'>): Record<string, StoredText> {
  const parents = new Set(allLocales.map(parentOf));
  const remembered = new Map<string, Sections>();
  const resolve = (tag: string): Sections => {
    const sections = remembered.get(tag) ?? sectionsOf(tag);
    if (parents.has(tag)) remembered.set(tag, sections);
    return sections;
  };
  const textOf = (tag: string): StoredText =>
    encodeChecked(tag, resolve(tag), tag === 'und' ? [] : resolve(parentOf(tag)), plainSections);
  return Object.fromEntries(['und', ...allLocales].map((tag) => [tag, textOf(tag)]));
}

export function familyModule(kind: string, { und: root, en }: Record<string, StoredText>): Output {
  const family = literal({ kind, isShared: !isService(kind), root, en });
  const type = "import type { PackFamily } from '../locale-data/pack.js';";
  return { [`src/generated/${kind}-packs.ts`]: `${type}\nexport const family: PackFamily = ${family};\n` };
}

export function packModule(
  kind: string,
  tag: string,
  parent: string,
  text: StoredText,
  hasModule: HasModule = () => true,
): string {
  const path = pathOf(kind, tag);
  const needs = SERVICE_NEEDS[kind] ?? [];
  const empty = needs.filter((needed) => !hasModule(needed, tag));
  const imports = needs.filter((needed) => hasModule(needed, tag)).map((needed) => pathOf(needed, tag));
  if (parent !== 'und' && parent !== 'en' && hasModule(kind, parent)) imports.unshift(pathOf(kind, parent));
  if (isService(kind) && tag.includes('-')) imports.push('intl/abstract/variety-matcher.js');
  return [
    `import { register${empty.length > 0 ? ', registerEmpty' : ''} } from ${specifier(path, 'locale-data/registry.js')};\n`,
    ...imports.map((imported) => importLine(path, imported)),
    ...empty.map((needed) => `registerEmpty(${[needed, tag, parent].map(literal)});\n`),
    registerLine(kind, tag, parent, text, otherTagsOf(kind, tag)),
  ].join('');
}

/** No pack is written unless it decodes to its source. */
function encodeChecked(tag: string, sections: Sections, inherited: Sections, plain?: readonly number[]): StoredText {
  const text = storedText(encodePack(sections, inherited), plain);
  const readLine = lineReader(text);
  sections.forEach((entries, index) => {
    const decoded = decodeSection(readLine(index), inherited[index] ?? []);
    for (let i = 0; i < Math.max(entries.length, decoded.length); i++) {
      if ((decoded[i] ?? '') !== (entries[i] ?? '')) throw new Error(`${tag}: entry ${i} of section ${index} is lost`);
    }
  });
  return text;
}
