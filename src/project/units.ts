import type { Entry, TextBundle } from '../translate/catalog/text-bundle.js';
import type { Formatters } from '../translate/message/formatters.js';
import type { Message } from '../translate/message/model.js';
import { formsIn } from './parts.js';
import { conventionsOf } from './syntaxes/conventions.js';

/** What one key of `t` stands for in one locale: a message, or all its plural forms. */
export interface Unit {
  key: string;
  bundle: TextBundle;
  entries: Entry[];
  /** The choice among the entries, if they are forms. */
  forms?: Message;
}

export function stemOf({ key, arrayLength, source }: Omit<Entry, 'text'>): string | undefined {
  return source.syntax.stemsOf?.(key, arrayLength > 0)?.at(-1);
}

/** The units that have forms, by the key of each entry. The source decides which keys do; a translation may add more. */
function gatherForms(
  bundle: TextBundle,
  formatters: Formatters,
  source?: ReadonlyMap<string, Unit>,
): Map<string, Unit> {
  const candidates = new Map<string, Entry[]>();
  for (const entry of bundle.entries.values()) {
    const stem = stemOf(entry);
    if (stem !== undefined && (stem === entry.key || !source?.has(entry.key)) && !candidates.get(stem)?.push(entry))
      candidates.set(stem, [entry]);
  }
  const units = new Map<string, Unit>();
  for (const [key, named] of candidates) {
    const message = bundle.gather(key, formatters);
    if (!message) continue;
    const conventions = conventionsOf(named[0]);
    const entries = [...new Set([...named, ...formsIn(message).map((form) => bundle.entries.get(form.key) as Entry)])];
    if (!source?.has(key) && !conventions.areForms(key, entries)) continue;
    const unit = { key, bundle, entries, forms: conventions.asMeant(message) };
    for (const entry of entries) units.set(entry.key, unit);
  }
  return units;
}

/** The units of one locale. Those of a translation are mostly looked at once, so only what `get` gave is kept. */
export class Units {
  private readonly byEntry: Map<string, Unit>;
  private readonly kept = new Map<string, Unit>();

  constructor(
    private readonly bundle: TextBundle,
    formatters: Formatters,
    private readonly source?: ReadonlyMap<string, Unit>,
  ) {
    this.byEntry = gatherForms(bundle, formatters, source);
    for (const unit of this.byEntry.values()) this.kept.set(unit.key, unit);
  }

  has(key: string): boolean {
    return this.kept.has(key) || (this.bundle.entries.has(key) && !this.byEntry.has(key));
  }

  get(key: string): Unit | undefined {
    if (!this.kept.has(key) && this.has(key)) this.kept.set(key, this.single(this.bundle.entries.get(key) as Entry));
    return this.kept.get(key);
  }

  *values(): Generator<Unit> {
    for (const entry of this.bundle.entries.values()) {
      const gathered = this.byEntry.size ? this.byEntry.get(entry.key) : undefined;
      if (!gathered) yield this.source ? this.single(entry) : (this.get(entry.key) as Unit);
      else if (gathered.entries[0] === entry) yield gathered;
    }
  }

  private single(entry: Entry): Unit {
    return { key: entry.key, bundle: this.bundle, entries: [entry], forms: undefined };
  }
}
