import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { allLocales, cldrXmlDir, readJson, readSupplemental } from '../cldr.js';

interface Collation {
  type: string;
  alt?: string;
  draft?: string;
  cr?: string;
}

interface CollationFile {
  ldml: { collations?: { defaultCollation?: string; collation?: Collation[] } };
}

export interface LocaleCollations {
  defaultType: string | undefined;
  /** Rules by the BCP 47 name of their type. */
  rules: Map<string, string>;
}

type Keywords = { keyword: { u: { co: Record<string, { _alias?: string }> } } };
const keywords = Object.entries(readJson<Keywords>('cldr-bcp47/bcp47/collation.json').keyword.u.co);
const shortNames = new Map(keywords.map(([name, { _alias }]) => [_alias, name]));

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  isArray: (name) => name === 'collation',
});

/** ICU's choice: nothing below the contributed level, and the short Chinese orders, which follow the long ones. */
function isInUse({ alt, draft }: Collation): boolean {
  return (alt === undefined || alt === 'short') && draft !== 'provisional' && draft !== 'unconfirmed';
}

function readFile(file: string): [tag: string, collations: LocaleCollations] {
  const { ldml }: CollationFile = parser.parse(readFileSync(join(cldrXmlDir, 'collation', file), 'utf8'));
  const collations = ldml.collations?.collation?.filter(isInUse) ?? [];
  return [
    basename(file, '.xml').replace('root', 'und').replaceAll('_', '-'),
    {
      defaultType: ldml.collations?.defaultCollation,
      rules: new Map(collations.map(({ type, cr }) => [shortNames.get(type) ?? type, cr ?? ''])),
    },
  ];
}

export const collationFiles = new Map(readdirSync(join(cldrXmlDir, 'collation')).sort().map(readFile));

type Parents = Record<'parentLocale' | 'collations', Record<string, string>>;
const parents = readSupplemental<{ parentLocales: Parents }>('parentLocales').parentLocales;

/** Unlike other data, collation passes from a language to all of its scripts. */
export function collationParentOf(tag: string): string {
  const general = parents.parentLocale[tag];
  const withinLanguage = general === 'und' || tag.split('-')[1]?.length === 4 ? undefined : general;
  const parent = parents.collations[tag] ?? withinLanguage ?? (tag.split('-').slice(0, -1).join('-') || 'und');
  return parent === 'und' || allLocales.includes(parent) ? parent : collationParentOf(parent);
}

/** The files that a locale draws on, nearest first. */
export function inheritedFiles(tag: string): LocaleCollations[] {
  const own = collationFiles.get(tag);
  return [...(own ? [own] : []), ...(tag === 'und' ? [] : inheritedFiles(collationParentOf(tag)))];
}

export function rulesOf(tag: string, type: string): string | undefined {
  return inheritedFiles(tag)
    .find(({ rules }) => rules.has(type))
    ?.rules.get(type);
}
