import type { StoredText } from './stored-text.js';

/** One locale's data of one kind, as a file under `anyintl/locale/` hands it over. */
export interface Registration {
  readonly parent: string;
  /** A function, because an engine copies and hashes a string literal when it first evaluates it. */
  readonly text: () => StoredText;
}

type Watcher = (kind: string, tag: string) => void;

const kinds = new Map<string, Map<string, Registration>>();
const aliases = new Map<string, string>([['en-US', 'en']]);
const watchers = new Set<Watcher>();
let revision = 0;

/** How to choose among varieties of one language. Each way comes with the first import that needs it. */
export const varieties: {
  /** Among any of them, by CLDR's matcher, which is large. */
  findNearest?(tag: string, available: string[]): string;
  /** In a language that was imported whole, where that is not the tag's longest prefix. */
  findListed?(kind: string, tag: string): string | undefined;
} = {};

/** Only stores its arguments: importing a locale must cost next to nothing. */
export function register(
  kind: string,
  tag: string,
  parent: string,
  text: () => StoredText,
  ...otherTags: string[]
): void {
  registrationsOf(kind).set(tag, { parent, text });
  for (let i = 0; i < otherTags.length; i++) aliases.set(otherTags[i], tag);
  revision++;
  watchers.forEach((watcher) => {
    watcher(kind, tag);
  });
}

/** For shared data that a locale inherits whole, and that therefore has no module. */
export function registerEmpty(kind: string, tag: string, parent: string): void {
  register(kind, tag, parent, () => '');
}

/** Tells `watcher` of all data that has been imported, or will be. */
export function watchRegistrations(watcher: Watcher): void {
  kinds.forEach((registrations, kind) => {
    registrations.forEach((_, tag) => {
      watcher(kind, tag);
    });
  });
  watchers.add(watcher);
}

export function registrationsOf(kind: string): Map<string, Registration> {
  let registrations = kinds.get(kind);
  if (registrations === undefined) {
    registrations = new Map();
    kinds.set(kind, registrations);
  }
  return registrations;
}

/** The locale whose data `tag` uses unchanged: `de` for `de-DE`, `zh-Hant` for `zh-TW`. */
export function registeredAlias(tag: string): string | undefined {
  return aliases.get(tag);
}

/** Changes with every import and every change of a default, so that an answer cached before it can be dropped. */
export function registryRevision(): number {
  return revision;
}

/** `configure` was called, or the host was found to have another locale or zone. */
export function noteChangedDefault(): void {
  revision++;
}
