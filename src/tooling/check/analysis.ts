import type { FolderBundle } from '../../project/folder-bundle.js';
import { lookUpKey } from '../../project/look-up.js';
import { fixedText } from '../../project/parts.js';
import type { Project } from '../../project/project.js';
import { type Unit, Units } from '../../project/units.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import { MAX_NESTING } from '../../translate/message/limits.js';
import type { Choice, Message, Reference } from '../../translate/message/model.js';
import { addInput, addUse, type Outline, outlineOf, type Uses, valueName } from './outline.js';

/** The messages that one reader sees, each worked out once. One is alive at a time, beside that of the source. */
export class Analysis {
  private readonly outlines = new Map<Entry, Outline>();
  private readonly unitsByBundle = new Map<FolderBundle, Units>();
  private readonly uses = new Map<Unit, Uses>();
  private allUnits?: Map<string, Unit>;

  constructor(
    readonly project: Project,
    readonly chain: readonly FolderBundle[],
    readonly source?: Analysis,
  ) {}

  outline(entry: Entry): Outline {
    let outline = this.outlines.get(entry);
    if (!outline) {
      outline = outlineOf(entry, this.project);
      this.outlines.set(entry, outline);
    }
    return outline;
  }

  /** Lets go of what a translation's entries took, unless others need it. A locale's outlines would fill the heap. */
  release({ entries }: Unit): void {
    for (const entry of entries) if (!this.outlines.get(entry)?.references.length) this.outlines.delete(entry);
  }

  messageOf(unit: Unit): Message {
    return unit.forms ?? this.outline(unit.entries[0]).message;
  }

  unitsIn(bundle: FolderBundle): Units {
    if (this.source?.chain.includes(bundle)) return this.source.unitsIn(bundle);
    let units = this.unitsByBundle.get(bundle);
    if (!units) {
      units = new Units(bundle, this.project.formatters, this.source?.units());
      this.unitsByBundle.set(bundle, units);
    }
    return units;
  }

  /** Each key's unit in the first locale of the chain that has it. */
  units(): Map<string, Unit> {
    if (this.allUnits) return this.allUnits;
    this.allUnits = new Map();
    for (const bundle of this.chain) {
      for (const unit of this.unitsIn(bundle).values())
        if (!this.allUnits.has(unit.key)) this.allUnits.set(unit.key, unit);
    }
    return this.allUnits;
  }

  /** What a key leads to: a unit, and those of its entries that can be chosen. */
  resolve(key: string, prefixes: readonly string[] = []): { unit: Unit; entries: Entry[] } | undefined {
    const found = lookUpKey(this.project, this.chain, [...prefixes.map((prefix) => prefix + key), key]);
    return found && this.unitsIn(found.bundle).leadingFrom(found.key);
  }

  /** What the message that a reference leads to needs of the one that holds it. */
  usesThrough(reference: Reference, depth = 0): Uses {
    const uses = noUses();
    const key = fixedText(reference.key);
    const target = key === undefined || depth >= MAX_NESTING ? undefined : this.resolve(key, reference.prefixes);
    if (target) merge(uses, this.usesOf(target.unit, depth + 1), reference);
    return uses;
  }

  /** The values and tags that a unit needs, with those of the messages that it refers to. */
  usesOf(unit: Unit, depth = 0): Uses {
    const only = unit.forms ? undefined : this.outline(unit.entries[0]);
    if (only && !only.references.length) return only;
    const known = this.uses.get(unit);
    if (known) return known;
    const uses = noUses();
    // Stored before it is filled, which ends a cycle.
    this.uses.set(unit, uses);
    for (const choice of choicesAmong(unit.forms ?? [])) if (choice.kind !== 'select') addInput(uses, choice, 'number');
    for (const entry of unit.entries) {
      const outline = this.outline(entry);
      merge(uses, outline);
      for (const reference of outline.references) merge(uses, this.usesThrough(reference, depth));
    }
    return uses;
  }
}

const noUses = (): Uses => ({ values: new Map(), tags: new Set(), markup: new Set() });

/** The choices that lead to a unit's forms, without those inside the forms. */
export function choicesAmong(forms: Message): Choice[] {
  return forms.flatMap((part) =>
    typeof part !== 'string' && 'cases' in part
      ? [part, ...part.cases.flatMap(([, inner]) => choicesAmong(inner ?? []))]
      : [],
  );
}

/** A value that a reference passes on is needed under the name that it has outside. */
function merge(into: Uses, from: Uses, reference?: Reference): void {
  for (const [name, { uses, alias }] of from.values) {
    const argument = reference?.values.find((passed) => passed.name === name.split('.')[0] || passed.name === alias);
    const only = argument?.message?.length === 1 ? argument.message[0] : '';
    if (!argument) addUse(into, name, uses, alias);
    else if (typeof only !== 'string' && only.kind === 'value') addUse(into, valueName(only), uses);
  }
  for (const tag of from.tags) into.tags.add(tag);
  for (const mark of from.markup) into.markup.add(mark);
}
