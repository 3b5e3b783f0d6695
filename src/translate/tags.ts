import { aliases, defaultRegions, parents, scripts } from '../generated/locale-lineage.js';
import { lookUp } from '../locale-data/table.js';
import { MAX_HEADER_LENGTH, MAX_PREFERENCES, MAX_TAG_LENGTH } from './limits.js';
import { property } from './values.js';

type Preference = string | { readonly baseName: string };

/** A tag, a POSIX locale name, an Accept-Language header, a `Locale`, or a list of these. */
export type LocaleRequest = Preference | readonly Preference[] | null | undefined;

const TAG =
  /^([a-z]{2,3})(-[a-z]{4})?(-[a-z]{2}|-\d{3})?((?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*)(-u(?:-[a-z\d][a-z]|-[a-z\d]{3,8})+)?(-x(?:-[a-z\d]{1,8})+)?$/;

/** `pt_br`, `sr_RS.UTF-8@latin` and `en_UK` as BCP 47 tags; undefined for what names no locale. */
export function normalizeTag(name: unknown): string | undefined {
  if (typeof name !== 'string' || name.length > MAX_TAG_LENGTH) return undefined;
  const lower = name.trim().toLowerCase();
  const match = TAG.exec(lower.replace(/(\.(utf|iso|euc|koi|cp|gb|big|\d)[\w-]*)?(@\w+)?$/, '').replace(/_/g, '-'));
  if (!match) return undefined;
  const modifier = lower.split('@')[1];
  const script = match[2] || (modifier === 'latin' ? '-latn' : modifier === 'cyrillic' ? '-cyrl' : '');
  const variants = match[4] || (modifier === 'valencia' ? '-valencia' : '');
  if (/(-\w+)\b.*\1\b/.test(variants)) return undefined;
  const language = lookUp(aliases, match[1]) || match[1];
  return (
    (script ? language.split('-')[0] + script.slice(0, 2).toUpperCase() + script.slice(2) : language) +
    (match[3] === '-uk' ? '-GB' : (match[3] || '').toUpperCase()) +
    variants +
    (match[5] || '') +
    (match[6] || '')
  );
}

/** The tags that a request names, best first. Whatever is malformed or past the limits is left out. */
export function preferredTags(request: LocaleRequest): string[] {
  const header = ([] as unknown[])
    .concat(request)
    .map((item) => property(item, 'baseName') || item)
    .filter((item) => typeof item === 'string')
    .join();
  const end = header.length > MAX_HEADER_LENGTH ? header.lastIndexOf(',', MAX_HEADER_LENGTH) + 1 : undefined;
  return header
    .slice(0, end)
    .split(',', MAX_PREFERENCES)
    .map((item, index) => {
      const quality = /;\s*q\s*=([^;]*)/i.exec(item);
      return { tag: normalizeTag(item.split(';')[0]), quality: quality ? Number(quality[1]) : 1, index };
    })
    .filter((item) => item.tag && item.quality > 0)
    .sort((a, b) => b.quality - a.quality || a.index - b.index)
    .map((item) => item.tag as string);
}

/**
 * A locale and its CLDR parents. A script is named only where it is not the language's usual one, so that `zh-TW`
 * and `zh-Hant-TW`, or `zh-CN` and `zh-Hans-CN`, have the same lineage.
 */
export function lineageOf(tag: string): string[] {
  const subtags = tag.replace(/-u(-\w\w+)+/, '').split('-');
  const language = subtags[0];
  const named = /^[A-Z][a-z]/.test(subtags[1] || '') ? subtags.splice(1, 1)[0] : undefined;
  const usual = lookUp(scripts, language);
  const script = named || lookUp(scripts, `${language}-${subtags[1]}`);
  const ownScript = usual && script && script !== usual ? `${language}-${script}` : undefined;
  if (ownScript) subtags[0] = ownScript;
  const lineage: string[] = [];
  for (let id = subtags.join('-'); id; ) {
    lineage.push(id);
    id = explicitParent(id) || (id === ownScript ? '' : id.replace(/(-x)?-?[^-]+$/, ''));
  }
  return lineage;
}

/** A group reads `parent,child,child,`. A child leaves out the language of its parent, or else starts with `=`. */
function explicitParent(id: string): string | undefined {
  for (const group of parents.split(' ')) {
    const parent = group.slice(0, group.indexOf(','));
    const shared = parent.split('-')[0] + '-';
    if (group.includes(`,${id.startsWith(shared) ? id.slice(shared.length) : '=' + id},`)) return parent;
  }
  return undefined;
}

/** The regional locale that a bare language most likely means: `pt-BR` for `pt`. */
export function likelyLocale(id: string): string {
  return `${id}-${lookUp(defaultRegions, id) || id.toUpperCase()}`;
}
