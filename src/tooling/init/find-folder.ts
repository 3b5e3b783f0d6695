import { statSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '../../project/formats/index.js';
import { withoutExtension } from '../../project/layout.js';
import { knownLocaleOf, trailingLocale } from '../../project/locale-name.js';

const TELLING_NAME = /locale|i18n|l10n|intl|lang|translation|messages|^po$|^resources$/i;
/** These have translations too, but not the app's. */
const SIDE_SHOW = /^_*(tests?|specs?|e2e|fixtures?|mocks?|examples?|demos?|docs?|website|stories|playground)_*$/i;

/** What a build or a package manager has made. */
export const isDerived = (names: readonly string[]): boolean =>
  /^(dist|build|out|target|coverage|vendor|bower_components|oh_modules|Pods|venv|__pycache__)$/.test(
    names.at(-1) ?? '',
  );

export interface Candidate {
  /** The names that lead to it. */
  names: readonly string[];
  locales: Set<string>;
  bytes: number;
}

/** The folder that a file would be a catalog of, and its locale. */
function claimOf(names: readonly string[]): { folder: readonly string[]; locale: string } | undefined {
  const folders = names.slice(0, -1);
  const stem = withoutExtension(names[names.length - 1]);
  // `id` and `to` may as well be namespaces, so a folder counts first, if it lies where translations do.
  const localeAt = (at: number): string | undefined => knownLocaleOf(folders[at]);
  const told = folders.findIndex((_, at) => localeAt(at) && TELLING_NAME.test(folders[at - 1] ?? ''));
  const own = knownLocaleOf(stem) ?? knownLocaleOf(trailingLocale(stem) ?? '');
  if (told < 0 && own) return { folder: folders, locale: own };
  const at = told < 0 ? folders.findLastIndex((_, index) => localeAt(index)) : told;
  return at < 0 ? undefined : { folder: folders.slice(0, at), locale: localeAt(at) as string };
}

/** `<namespace>/<locale>.json` looks like several catalogs side by side, which are one if their folder's name says so. */
function withNamespaces(candidates: readonly Candidate[]): Candidate[] {
  const parents = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    const at = candidate.names.findLastIndex((name) => TELLING_NAME.test(name));
    const id = candidate.names.slice(0, at + 1).join('/');
    if (at >= 0 && at < candidate.names.length - 1) parents.set(id, [...(parents.get(id) ?? []), candidate]);
  }
  const joined = Array.from(parents).filter(([, inner]) => inner.length > 1);
  return joined.map(([id, inner]) => ({
    names: id.split('/'),
    locales: new Set(inner.flatMap(({ locales }) => [...locales])),
    bytes: inner.reduce((sum, { bytes }) => sum + bytes, 0),
  }));
}

function weightOf({ names, locales, bytes }: Candidate): number {
  const isTelling = names.some((name) => TELLING_NAME.test(name));
  if (!isTelling && locales.size < 2) return 0;
  return (bytes + 1) * (isTelling ? 1 : 0.01) * (names.some((name) => SIDE_SHOW.test(name)) ? 1e-6 : 1);
}

/** The folders that look like an app's translations, the likeliest first. `files` are all those below `root`. */
export function findCandidates(root: string, files: readonly (readonly string[])[]): Candidate[] {
  const byFolder = new Map<string, Candidate>();
  for (const names of files) {
    const claim = kindOf(names[names.length - 1]) && claimOf(names);
    if (!claim) continue;
    const id = claim.folder.join('/');
    const candidate = byFolder.get(id) ?? { names: claim.folder, locales: new Set(), bytes: 0 };
    candidate.locales.add(claim.locale);
    candidate.bytes += statSync(join(root, ...names), { throwIfNoEntry: false })?.size ?? 0;
    byFolder.set(id, candidate);
  }
  const candidates = [...byFolder.values()];
  return [...withNamespaces(candidates), ...candidates].filter(weightOf).sort((a, b) => weightOf(b) - weightOf(a));
}
