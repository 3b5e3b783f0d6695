import { dataFiles } from '#data-files';
import { type Cache, cacheOf } from './cache.js';
import { decodeSection } from './pack-text.js';
import { registeredAlias, registrationsOf } from './registry.js';
import { lineReader, type StoredText } from './stored-text.js';

/** All packs of one kind. Root and English come with the service, so that it works with no import. */
export interface PackFamily {
  /** A service's name, or that of data which several services share. */
  readonly kind: string;
  readonly isShared: boolean;
  readonly root: StoredText;
  readonly en: StoredText;
}

/** What `anyintl/all-locales` registers to say that nothing is missing. */
export const EVERY_LOCALE_KIND = '*';

const NO_ENTRIES: readonly string[] = [];

/** One locale's data, decoded a section at a time. */
export class Pack {
  private readLine: ((index: number) => string | undefined) | undefined;
  private readonly sections = new Map<number, readonly string[]>();

  constructor(
    private readonly text: StoredText,
    private readonly parent: Pack | undefined,
  ) {}

  /** Empty entries at the end of a section may be absent. */
  section(index: number): readonly string[] {
    let entries = this.sections.get(index);
    if (entries === undefined) {
      this.readLine ??= lineReader(this.text);
      entries = decodeSection(this.readLine(index), this.parent ? this.parent.section(index) : NO_ENTRIES);
      this.sections.set(index, entries);
    }
    return entries;
  }

  entry(section: number, index: number): string {
    return this.section(section)[index] ?? '';
  }
}

const openPacks = /* @__PURE__ */ new Map<PackFamily, Cache<string, Pack>>();

/** The locale whose pack serves exactly `tag`, if that pack was imported or can be loaded. */
export function findDataLocale(family: PackFamily, tag: string): string | undefined {
  const dataLocale = registeredAlias(tag) ?? tag;
  if (dataLocale === 'en' || registrationsOf(family.kind).has(dataLocale)) return dataLocale;
  return dataFiles()?.findLocale(tag);
}

export function hasEveryLocale(): boolean {
  return dataFiles() !== undefined || registrationsOf(EVERY_LOCALE_KIND).size > 0;
}

/** `dataLocale` comes from `findDataLocale`, for this family or for that of a service which brings it. */
export function openPack(family: PackFamily, dataLocale: string): Pack {
  const packs = cacheOf(openPacks, family, 64);
  return packs.get(dataLocale) ?? packs.set(dataLocale, createPack(family, dataLocale));
}

/** Where a pack's module lies below `dist/`. A service's own pack is its public entry. */
export function packPath(family: Pick<PackFamily, 'kind' | 'isShared'>, tag: string): string {
  return family.isShared ? `packs/${family.kind}/${tag}.js` : `locale/${tag}/${family.kind}.js`;
}

function createPack(family: PackFamily, tag: string): Pack {
  if (tag === 'und') return new Pack(family.root, undefined);
  if (tag === 'en') return new Pack(family.en, openPack(family, 'und'));
  const registration = registrationsOf(family.kind).get(tag) ?? dataFiles()?.read(packPath(family, tag));
  if (registration === undefined) throw new Error(`anyintl: the ${family.kind} data of ${tag} is not in this bundle`);
  const parent = openPack(family, registration.parent);
  const text = registration.text();
  return text === '' ? parent : new Pack(text, parent);
}
