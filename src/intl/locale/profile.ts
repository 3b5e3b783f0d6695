import { directionTable, numberingSystemTable } from '../../generated/locale-info.js';
import { Cache } from '../../locale-data/cache.js';
import { lookUpGroup } from '../../locale-data/table.js';
import { MAX_CACHED_TAG_LENGTH } from '../abstract/canonicalize.js';
import {
  type LanguageId,
  type LanguageTag,
  parseLanguageTag,
  printLanguageId,
  printLanguageTag,
} from '../abstract/language-tag.js';
import { findByPrefix } from '../abstract/prefixes.js';
import { maximize } from './likely.js';
import type { WeekInfo } from './region-preferences.js';

/** A parsed tag, and the rows of CLDR's tables for it, each searched for when it is first needed. */
export interface Profile {
  readonly tag: Readonly<LanguageTag>;
  readonly baseName: string;
  maximal?: string;
  minimal?: string;
  calendars?: readonly string[];
  collations?: readonly string[];
  hourCycles?: readonly string[];
  numberingSystems?: readonly string[];
  timeZones?: readonly string[];
  direction?: string;
  week?: Readonly<WeekInfo>;
}

const profiles = /* @__PURE__ */ new Cache<string, Profile>(64);

/** Apps make a `Locale` for one question, so all those of one canonical tag share a profile. */
export function profileOf(text: string): Profile {
  const known = profiles.get(text);
  if (known !== undefined) return known;
  const tag = parseLanguageTag(text);
  // With no prototype, nothing that a program puts on `Object.prototype` can pass for a row.
  const profile: Profile = Object.assign(Object.create(null), { tag, baseName: printLanguageId(tag) });
  return text.length > MAX_CACHED_TAG_LENGTH ? profile : profiles.set(text, profile);
}

export function withLanguageId(tag: LanguageTag, change: (id: LanguageId) => LanguageId): string {
  return printLanguageTag({ ...tag, ...change(tag) });
}

/** A keyword that the tag states is the only preference. */
export function stated(tag: LanguageTag, key: string): string[] | undefined {
  const value = tag.keywords.get(key);
  return value === undefined ? undefined : [value];
}

export function numberingSystemOf(baseName: string): string {
  return findByPrefix(baseName, (prefix) => lookUpGroup(numberingSystemTable, prefix)) ?? 'latn';
}

/** Empty if it is not known. */
export function directionOf(tag: LanguageTag): string {
  const script = tag.script || maximize(tag).script;
  return (script && lookUpGroup(directionTable, script)) || '';
}
