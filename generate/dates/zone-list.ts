import { readJson } from '../cldr.js';
import { hasSameHistory, ianaNames } from './zone-source.js';

export interface ZoneEntry {
  readonly name: string;
  readonly aliases: string[];
  /** CLDR keeps the first name that a zone ever had. */
  readonly cldrName: string;
  /** '' for a zone that is no place. */
  readonly region: string;
}

interface Keyword {
  _alias?: string;
  _iana?: string;
  _region?: string;
}

/** The primary zones as ECMA-402 defines them, sorted. */
export function listZones(): ZoneEntry[] {
  const keywords = readJson<{ keyword: { u: { tz: Record<string, Keyword> } } }>('cldr-bcp47/bcp47/timezone.json');
  const unseen = new Set(ianaNames);
  const zones: ZoneEntry[] = [];
  const utcAliases: string[] = [];
  for (const [key, { _alias, _iana, _region }] of Object.entries(keywords.keyword.u.tz)) {
    const cldrNames = _alias?.split(' ') ?? [];
    const names = cldrNames.filter((name) => unseen.delete(name));
    if (names.length === 0) continue;
    if (key === 'utc' || key === 'gmt') {
      utcAliases.push(...names.filter((name) => name !== 'UTC'));
      continue;
    }
    const cldrName = cldrNames[0];
    const name = _iana ?? cldrName;
    const region = name.startsWith('Etc/') ? '' : (_region ?? key.slice(0, 2).toUpperCase());
    const others = names.filter((other) => other !== name);
    zones.push({ name, aliases: others.filter((other) => hasSameHistory(name, other)), cldrName, region });
    for (const other of others) {
      if (!hasSameHistory(name, other)) zones.push({ name: other, aliases: [], cldrName, region: '' });
    }
  }
  zones.push({ name: 'UTC', aliases: utcAliases, cldrName: 'Etc/UTC', region: '' });
  for (const name of unseen) zones.push({ name, aliases: [], cldrName: name, region: '' });
  return zones.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Follows a zone's name through CLDR's tables, which nest by its parts. */
export function atZonePath<T>(table: unknown, zone: ZoneEntry): T | undefined {
  return zone.cldrName.split('/').reduce((node, part) => (node as Record<string, unknown>)?.[part], table) as T;
}
