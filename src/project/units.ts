import type { Entry } from '../translate/catalog/text-bundle.js';
import type { Formatters } from '../translate/message/formatters.js';
import type { Message } from '../translate/message/model.js';
import type { FolderBundle } from './folder-bundle.js';
import { formsIn } from './parts.js';
import { conventionsOf } from './syntaxes/conventions.js';

/** What one key of `t` stands for in one locale: a message, or all its plural forms. */
export interface Unit {
  key: string;
  bundle: FolderBundle;
  entries: Entry[];
  /** The choice among the entries, if they are forms. */
  forms?: Message;
}

export function stemOf({ key, arrayLength, source }: Omit<Entry, 'text'>): string | undefined {
  return source.syntax.stemsOf?.(key, arrayLength > 0)?.at(-1);
}

/** The units that have forms, by the key of each entry. The source decides which keys do; a translation may add more. */
function gatherForms(
  bundle: FolderBundle,
  formatters: Formatters,
  source?: ReadonlyMap<string, Unit>,
): Map<string, Unit> {
  const candidates = new Map<string, Entry[]>();
  const mayHaveForms = bundle.documents.some(({ syntax }) => syntax.stemsOf);
  for (const entry of mayHaveForms ? bundle.entries.values() : []) {
    const stem = stemOf(entry);
    if (stem !== undefined && (stem === entry.key || !source?.has(entry.key)) && !candidates.get(stem)?.push(entry))
      candidates.set(stem, [entry]);
  }
  const units = new Map<string, Unit>();
  for (const [key, named] of candidates) {
    const conventions = conventionsOf(named[0]);
    const forms = bundle.gather(key, formatters, conventions.gather);
    if (!forms) continue;
    const others = [...formsIn(forms).map((form) => form.key), key].flatMap((own) => bundle.entries.get(own) ?? []);
    const entries = [...new Set([...named, ...others])];
    if (!source?.has(key) && !conventions.areForms(key, entries)) continue;
    const unit = { key, bundle, entries, forms };
    for (const entry of entries) units.set(entry.key, unit);
  }
  return units;
}

/** The units of one locale. Those of a translation are mostly looked at once, so only what `get` gave is kept. */
export class Units {
  private readonly byEntry: Map<string, Unit>;
  private readonly kept = new Map<string, Unit>();

  constructor(
    private readonly bundle: FolderBundle,
    private readonly formatters: Formatters,
    private readonly source?: ReadonlyMap<string, Unit>,
  ) {
    this.byEntry = gatherForms(bundle, formatters, source);
    for (const unit of this.byEntry.values()) this.kept.set(unit.key, unit);
  }

  has(key: string): boolean {
    return this.kept.has(key) || (this.bundle.entries.has(key) && !this.byEntry.has(key));
  }

  get(key: string): Unit | undefined {
    if (!this.kept.has(key) && this.has(key))
      this.kept.set(key, {
        key,
        bundle: this.bundle,
        entries: [this.bundle.entries.get(key) as Entry],
        forms: undefined,
      });
    return this.kept.get(key);
  }

  /** The unit that a key of the bundle belongs to, with those of its entries that the key can lead to. */
  leadingFrom(key: string): { unit: Unit; entries: Entry[] } | undefined {
    const unit = this.get(key);
    if (unit) return { unit, entries: unit.entries };
    const family = this.byEntry.get(key);
    if (family) return { unit: family, entries: [this.bundle.entries.get(key) as Entry] };
    // A key that has only one form, such as `_other`, answers too.
    const [lone] = formsIn(this.bundle.gather(key, this.formatters) ?? []);
    return lone && this.leadingFrom(lone.key);
  }

  *values(): Generator<Unit> {
    for (const entry of this.bundle.entries.values()) {
      const gathered = this.byEntry.size ? this.byEntry.get(entry.key) : undefined;
      if (!gathered) yield this.source ? this.passing(entry) : (this.get(entry.key) as Unit);
      else if (gathered.entries[0] === entry) yield gathered;
    }
  }

  /** Made apart from those that `get` keeps: V8 judges how long an object will live by the place that makes it. */
  private passing(entry: Entry): Unit {
    return { key: entry.key, bundle: this.bundle, entries: [entry], forms: undefined };
  }
}
