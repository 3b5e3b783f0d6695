import type { FolderBundle } from '../../project/folder-bundle.js';
import type { Unit } from '../../project/units.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import type { Message } from '../../translate/message/model.js';
import { type Analysis, choicesAmong } from './analysis.js';
import { Apostrophes } from './apostrophes.js';
import { BarForms } from './bar-forms.js';
import { countersOf, Differences, type Side } from './differences.js';
import type { MessageFinding } from './finding.js';
import { Formats } from './formats.js';
import { Grammar } from './grammar.js';
import { plainValuesOf } from './outline.js';
import { checkForms, checkLoneForm, checkPlural } from './plural-forms.js';
import { checkBraces } from './stray-braces.js';
import { valuesInCode } from './values-in-code.js';

/** A unit of the source. */
interface Original {
  key: string;
  unit: Unit;
  plainValues: string | undefined;
  next: Original | undefined;
}

const NO_ORIGINAL = { unit: undefined, plainValues: '' };

interface LocaleResult {
  findings: MessageFinding[];
  /** The entries that refer to others, which can only be judged together. */
  referring: Entry[];
  /** The units that the source lacks, and the number of those that it has. */
  extra: Unit[];
  matched: number;
}

/** Finds the mistakes within a locale's messages. It keeps what it learns of the source from one locale to the next. */
export class MessageChecks {
  private readonly apostrophes: Apostrophes;
  private readonly formats: Formats;
  private readonly counters: ReadonlySet<string>;
  private readonly originals = new Map<string, Original>();
  private readonly grammars = new Map<string, Grammar>();

  constructor(private readonly source: Analysis) {
    this.apostrophes = new Apostrophes(source);
    this.formats = new Formats(source);
    this.counters = countersOf(source);
    let next: Original | undefined;
    for (const unit of [...source.units().values()].reverse()) {
      next = { key: unit.key, unit, plainValues: plainValuesOf(unit), next };
      this.originals.set(unit.key, next);
    }
  }

  inLocale(analysis: Analysis, bundle: FolderBundle): LocaleResult {
    const result: LocaleResult = { findings: [], referring: [], extra: [], matched: 0 };
    const { findings, referring, extra } = result;
    const barForms = new BarForms();
    let expected: Original | undefined;
    for (const unit of analysis.unitsIn(bundle).values()) {
      // Translations mostly keep the source's order, which spares a look-up for each key.
      const found = expected?.key === unit.key ? expected : this.originals.get(unit.key);
      expected = found?.next;
      const { unit: original, plainValues } = found ?? NO_ORIGINAL;
      if (original) result.matched++;
      else extra.push(unit);
      // Most messages are text with a few plain values, the same as in the source, and need no closer look.
      if (plainValues !== undefined && plainValuesOf(unit) === plainValues) continue;
      const ours = this.side(unit, analysis);
      const theirs = original && this.side(original, this.source);
      const before = findings.length;
      for (const finding of this.inUnit(ours, theirs)) findings.push(finding);
      // A placeholder that lacks a brace has been found already.
      if (!findings.slice(before).some(({ code }) => !code.endsWith('-form')))
        findings.push(...checkBraces(ours, theirs));
      barForms.note(ours);
      for (const entry of unit.entries) if (analysis.outline(entry).references.length) referring.push(entry);
      analysis.release(unit);
    }
    findings.push(...barForms.findings(bundle.locale));
    return result;
  }

  private side(unit: Unit, analysis: Analysis): Side {
    const { locale } = unit.bundle;
    const choices = choicesAmong(unit.forms ?? []);
    for (const entry of unit.entries) for (const choice of analysis.outline(entry).choices) choices.push(choice);
    if (!this.grammars.has(locale)) this.grammars.set(locale, new Grammar(locale, analysis.project.formatters));
    return { unit, analysis, grammar: this.grammars.get(locale) as Grammar, choices };
  }

  private *inUnit(ours: Side, theirs: Side | undefined): Generator<MessageFinding> {
    const { unit, analysis, grammar } = ours;
    const original = theirs?.unit;
    const inSource = original ? this.apostrophes.inSource(original) : [];
    const explained = inSource.map(({ name }) => name);
    const plurals = theirs ? theirs.choices.filter(({ kind }) => kind !== 'select') : [];
    const showsValues = [...analysis.usesOf(unit).values.values()].some(({ uses }) => uses.has('shown'));
    const messageOf = (entry: Entry): Message => analysis.outline(entry).message;
    const setting = { grammar, original: plurals, showsValues, messageOf };
    for (const entry of unit.entries) {
      const outline = analysis.outline(entry);
      const { fault } = outline;
      if (fault) yield { code: fault.code, key: entry.key, offset: fault.offset ?? 0, message: fault.reason };
      yield* this.formats.check(entry, outline);
      yield* valuesInCode(entry, outline);
      for (const choice of outline.choices)
        if (choice.kind !== 'select') yield* checkPlural(entry.key, choice, setting);
      for (const swallowed of original === unit ? inSource : this.apostrophes.inTranslation(entry, outline, original)) {
        explained.push(swallowed.name);
        yield swallowed;
      }
    }
    if (unit.forms) yield* checkForms(unit, setting);
    else if (
      original?.forms &&
      plurals.some(({ kind, offset }) => kind !== 'rule' && offset === undefined) &&
      !original.entries[0].arrayLength &&
      !ours.choices.length
    )
      yield* checkLoneForm(unit, setting);
    if (theirs && !isBroken(ours) && !isBroken(theirs))
      yield* new Differences(ours, theirs, explained, this.counters).all();
  }
}

const isBroken = ({ unit, analysis }: Side): boolean => unit.entries.some((entry) => analysis.outline(entry).fault);
