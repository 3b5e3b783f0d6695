/** One locale's data of one kind, as a file under `anyintl/locale/` hands it over. */
export interface Registration {
  readonly parent: string;
  /** A function, because an engine copies and hashes a string literal when it first evaluates it. */
  readonly text: () => string;
}

const kinds = new Map<string, Map<string, Registration>>();
const aliases = new Map<string, string>([['en-US', 'en']]);
const watchers = new Map<string, (tag: string) => void>();
let revision = 0;

/** Only stores its arguments: importing a locale must cost next to nothing. */
export function register(kind: string, tag: string, parent: string, text: () => string, ...otherTags: string[]): void {
  registrationsOf(kind).set(tag, { parent, text });
  for (let i = 0; i < otherTags.length; i++) aliases.set(otherTags[i], tag);
  revision++;
  watchers.get(kind)?.(tag);
}

/** Tells `watcher` of each locale of a kind that has been imported, or will be. A kind has one watcher. */
export function watchRegistrations(kind: string, watcher: (tag: string) => void): void {
  registrationsOf(kind).forEach((_, tag) => {
    watcher(tag);
  });
  watchers.set(kind, watcher);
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

/** Changes with every import, so that an answer cached before it can be dropped. */
export function registryRevision(): number {
  return revision;
}
