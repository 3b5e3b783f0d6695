import type { Project } from '../../cli/project.js';
import type { FileSource } from '../../project/document.js';
import { fixedText, partsOf } from '../../project/parts.js';
import { stemOf, type Unit, Units } from '../../project/units.js';
import { spellingIn } from '../../translate/catalog/bundle.js';
import { respellKey } from '../../translate/catalog/key-spellings.js';
import type { Entry, TextBundle } from '../../translate/catalog/text-bundle.js';
import { MAX_NESTING } from '../../translate/message/limits.js';
import type { Choice, Message, Reference } from '../../translate/message/model.js';
import { addReader, addUse, type Outline, outlineOf, type Uses, valueName } from './outline.js';

/** The messages that one reader sees, each worked out once. One is alive at a time, beside that of the source. */
export class Analysis {
  private readonly outlines = new Map<Entry, Outline>();
  private readonly unitsByBundle = new Map<TextBundle, Units>();
  private readonly uses = new Map<Unit, Uses>();
  private allUnits?: Map<string, Unit>;

  constructor(
    readonly project: Project,
    readonly chain: readonly TextBundle[],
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

  unitsIn(bundle: TextBundle): Units {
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
    const exists = (name: string): boolean => this.chain.some((bundle) => spellingIn(bundle, name));
    const referred = prefixes.map((prefix) => prefix + key).find(exists) ?? key;
    for (const bundle of this.chain) {
      const spelling = spellingIn(bundle, referred);
      if (!spelling) continue;
      const units = this.unitsIn(bundle);
      const unit = units.get(spelling);
      if (unit) return { unit, entries: unit.entries };
      const form = bundle.entries.get(spelling);
      const family = form && units.get(stemOf(form) ?? '');
      if (family) return { unit: family, entries: [form] };
      for (const file of bundle.sources as FileSource[]) {
        // A format may have other spellings of a key, and answers to the path of its text in the file.
        const other = file.spelling && respellKey(file.spelling, spelling, file.messages);
        const respelt =
          units.get(other ?? '') ??
          (file.plain &&
            units.get(
              spelling.slice(file.plain.namespace ? file.plain.namespace.length + 1 : 0, spelling.lastIndexOf('.')),
            ));
        if (respelt) return { unit: respelt, entries: respelt.entries };
      }
      // A key that has only one form, such as `_other`, answers too.
      const lone = bundle.gather(spelling, this.project.formatters) ?? [];
      for (const part of partsOf(lone)) {
        const only = typeof part !== 'string' && part.kind === 'form' && units.get(part.key);
        if (only) return { unit: only, entries: only.entries };
      }
    }
    return undefined;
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
    for (const choice of choicesAmong(unit.forms ?? []))
      if (choice.kind !== 'select') addReader(uses, choice, 'number');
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
