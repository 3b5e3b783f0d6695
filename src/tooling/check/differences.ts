import { partsOf } from '../../project/parts.js';
import { conventionsOf } from '../../project/syntaxes/conventions.js';
import type { Unit } from '../../project/units.js';
import type { Choice, Placeholder } from '../../translate/message/model.js';
import { type Analysis, choicesAmong } from './analysis.js';
import type { MessageFinding } from './finding.js';
import { caseName, type Grammar, MANY } from './grammar.js';
import { isPosition, outlineOf, type Uses, valueName } from './outline.js';
import { alwaysShows, type Given, type Shown, type Situation, shownBy, situationsOf } from './situations.js';

/** A unit, with what it is read by. */
export interface Side {
  unit: Unit;
  analysis: Analysis;
  grammar: Grammar;
  /** Those among its forms, and those within its texts. */
  choices: readonly Choice[];
}

/** vue-i18n's forms still do once `pluralForms` has named them. */
const mayCountApart = ({ kind, alias }: Choice): boolean => kind === 'rule' || alias === 'n';

/**
 * The names under which the source shows a count. vue-i18n does not format one, so apps pass it a second time: that
 * is the one value of a plural that never shows the count itself.
 */
export function countersOf(source: Analysis): Set<string> {
  const counters = new Set<string>();
  for (const unit of source.units().values()) {
    // Most of these outlines are never needed again, so they are not kept.
    const { choices, values } = outlineOf(unit.entries[0], source.project);
    const shown = [...values].filter(([, { uses }]) => uses.has('shown'));
    if (choices[0] && mayCountApart(choices[0]) && shown.length === 1)
      counters.add(shown[0][0]).add(valueName(choices[0]));
  }
  return counters;
}

const hasOwnRule = ({ unit, choices }: Side): boolean => choices.some(conventionsOf(unit.entries[0]).needsOwnRule);

/** An end tag that closes nothing is the source's mistake, which a translation need not copy. */
function withoutStrayEnds(marks: ReadonlySet<string>): Set<string> {
  return new Set([...marks].filter((mark) => mark[1] !== '/' || mark === '</br>' || marks.has('<' + mark.slice(2))));
}

/** Compares a translation with its source, leaving out the placeholders and tags in `explained`. */
export class Differences {
  private readonly ourUses: Uses;
  private readonly theirUses: Uses;
  /** Each plural of the source in its general case, which is all that a language without plurals has to follow. */
  private readonly general = new Map<string, number>();
  private readonly reported: Set<string>;
  private readonly showsOneValue: boolean;
  /** The source's values that have each alias. */
  private readonly byAlias = new Map<string | undefined, string[]>();
  private placeholders?: Map<string, Placeholder>;

  constructor(
    private readonly ours: Side,
    private readonly theirs: Side,
    explained: Iterable<string>,
    private readonly counters: ReadonlySet<string>,
  ) {
    this.ourUses = ours.analysis.usesOf(ours.unit);
    this.theirUses = theirs.analysis.usesOf(theirs.unit);
    this.reported = new Set(explained);
    const { values } = this.theirUses;
    this.showsOneValue = [...values.values()].filter(({ uses }) => uses.has('shown')).length === 1;
    for (const [name, { alias }] of values) if (!this.byAlias.get(alias)?.push(name)) this.byAlias.set(alias, [name]);
    const isShown = ({ values }: Uses, name: string): boolean => !!values.get(name)?.uses.has('shown');
    if (
      this.theirUses.values.has('count') &&
      [...counters].some((name) => isShown(this.ourUses, name) && !isShown(this.theirUses, name))
    ) {
      for (const name of counters) this.reported.add(name);
    }
    for (const choice of theirs.choices) if (choice.kind !== 'select') this.general.set(valueName(choice), MANY);
  }

  *all(): Generator<MessageFinding> {
    const { unit, analysis, grammar } = this.ours;
    const { key } = unit.entries[0];
    const isSource = unit === this.theirs.unit;
    if (!isSource) {
      // Where the general form is untranslated, the others have only their own cases to follow.
      const isWhole = choicesAmong(unit.forms ?? []).every(
        (own) => own.kind === 'select' || grammar.caseFor(own, MANY)?.[1],
      );
      if (isWhole) yield* this.lacking(new Map(), key);
      yield* this.added();
      yield* this.renamedCases();
    }
    // Which count takes which form is not known.
    if (hasOwnRule(this.ours)) return;
    // With one value and no markup, a case that shows that value can lack nothing.
    if (
      this.theirUses.values.size === 1 &&
      !this.theirUses.markup.size &&
      alwaysShows(analysis.messageOf(unit), [...this.theirUses.values.keys()][0])
    )
      return;
    for (const situation of situationsOf(analysis.messageOf(unit), key, grammar)) {
      yield* this.hiddenCount(situation);
      if (!isSource) yield* this.lacking(situation.given, situation.key, situation);
    }
  }

  /** A value by position is written in many ways, so it is quoted from a message. */
  private written(name: string): string {
    this.placeholders ??= new Map(
      [this.theirs, this.ours]
        .flatMap(({ unit, analysis }) => [...partsOf(analysis.messageOf(unit))])
        .flatMap((own) => (typeof own !== 'string' && own.kind === 'value' ? [[valueName(own), own] as const] : []))
        .reverse(),
    );
    const part = this.placeholders.get(name);
    return (
      (isPosition(name) && part?.source) || conventionsOf(this.theirs.unit.entries[0]).placeholder(part?.name ?? name)
    );
  }

  private shown({ unit, analysis, grammar }: Side, given: Given): Shown {
    return shownBy(analysis.messageOf(unit), given, grammar, analysis);
  }

  private expected(given: Given): Shown {
    return this.shown(this.theirs, new Map([...this.general, ...given]));
  }

  /** The names under which a message may show the count of a plural. */
  private countNames(choice: Choice): string[] {
    const name = valueName(choice);
    const apart = this.showsOneValue && mayCountApart(choice) ? this.counters : [];
    return [name, ...(this.byAlias.get(name) ?? []), ...apart];
  }

  /** A language may well do without a select or a plural, but not without a value or a tag that the source shows. */
  private *lacking(given: Given, key: string, situation?: Situation): Generator<MessageFinding> {
    const expected = this.expected(given);
    const actual = this.shown(this.ours, given);
    const place = { key, offset: situation?.choice.offset };
    const from = situation ? ` from ${caseName(situation.choice, situation.keyword)}` : '';
    const plurals = [...this.ours.choices, ...this.theirs.choices].filter(({ kind }) => kind !== 'select');
    const showsCount = (choice: Choice): boolean => this.countNames(choice).some((name) => actual.values.has(name));
    const settled = plurals.filter((choice) => given.has(valueName(choice)) || showsCount(choice));
    const settledCounts = new Set(settled.flatMap((choice) => this.countNames(choice)));
    // Lingui numbers a value anew in each form, and a translation may take it from any of them.
    const isBorrowed = (name: string): boolean =>
      isPosition(name) && !expected.values.has(name) && this.theirUses.values.has(name);
    let borrowed = [...actual.values].filter(isBorrowed).length;
    for (const name of expected.values) {
      if (actual.values.has(name) || this.reported.has(name)) continue;
      if (settledCounts.has(name)) continue;
      // A translation may name the cases of a value that the source shows as it is.
      if (this.ourUses.values.get(name)?.uses.has('keyword')) continue;
      if (isPosition(name) && borrowed-- > 0) continue;
      this.reported.add(name);
      yield { code: 'placeholder', ...place, message: `${this.written(name)} of the source is missing${from}` };
    }
    const missing = this.marksBeyond(withoutStrayEnds(expected.markup), actual.markup);
    if (missing) yield { code: 'tag', ...place, message: `Markup of the source is missing${from}: ${missing}` };
  }

  /** `one {a day}` is right where only 1 takes it, and wrong where 21 does too. */
  private *hiddenCount(situation: Situation): Generator<MessageFinding> {
    const { choice, given, counts, key } = situation;
    const beyondOne = counts.slice(1).filter((count) => count - (choice.subtract ?? 0) > 1);
    if (!beyondOne.length || !(choice.kind === 'rule' || this.ours.grammar.hasRules)) return;
    const names = this.countNames(choice);
    const isCount = (name: string): boolean => names.includes(name);
    if ([...this.shown(this.ours, given).values].some(isCount)) return;
    const name = [...this.expected(new Map(given).set(valueName(choice), MANY)).values].find(isCount);
    if (name === undefined || this.reported.has(name)) return;
    const message = `${this.written(name)} is missing from ${caseName(situation.choice, situation.keyword)}, which ${this.ours.grammar.locale} takes for ${counts.join(', ')}`;
    yield { code: 'placeholder', key, offset: choice.offset, message };
  }

  private *added(): Generator<MessageFinding> {
    const { unit, analysis } = this.ours;
    const { key } = unit.entries[0];
    for (const [name, { uses }] of this.ourUses.values) {
      const original = this.theirUses.values.get(name)?.uses;
      const isClash =
        original && uses.has('date') !== original.has('date') && uses.has('number') !== original.has('number');
      if (original ? !isClash : this.reported.has(name)) continue;
      const entry = unit.entries.find((candidate) => analysis.outline(candidate).offsets.has(name));
      // Where a count is optional, a language may bring forms of its own.
      const isOptional = (choice: Choice): boolean => valueName(choice) === name && choice.absent !== undefined;
      if (this.ours.choices.some(isOptional) || !(entry || uses.has('shown'))) continue;
      const problem = isClash ? 'is a date in one language and a number in the other' : 'is not in the source';
      const place = entry ? { key: entry.key, offset: analysis.outline(entry).offsets.get(name) } : { key };
      yield { code: 'placeholder', ...place, message: `${this.written(name)} ${problem}` };
    }
    const added = this.marksBeyond(this.ourUses.markup, this.theirUses.markup);
    if (added) yield { code: 'tag', key, message: `Markup is not in the source: ${added}` };
  }

  /** A language may add a case to a select, or do without one. Doing both is translating its keyword. */
  private *renamedCases(): Generator<MessageFinding> {
    const keywordsOf = (side: Side, name: string): string[] =>
      side.choices.flatMap((own) =>
        own.kind === 'select' && own.name === name ? own.cases.map(([word]) => word) : [],
      );
    for (const entry of this.ours.unit.entries) {
      for (const { kind, name, cases, offset } of this.ours.analysis.outline(entry).choices) {
        if (kind !== 'select') continue;
        const original = new Set(keywordsOf(this.theirs, name));
        const own = new Set(keywordsOf(this.ours, name));
        const lost = [...original].filter((keyword) => !own.has(keyword));
        for (const [keyword] of lost.length ? cases : []) {
          if (original.has(keyword)) continue;
          const message = `The case \`${keyword}\` is not in the source, which has \`${lost.join('`, `')}\`: keywords are not translated`;
          yield { code: 'placeholder', key: entry.key, offset, message };
        }
      }
    }
  }

  private marksBeyond(marks: ReadonlySet<string>, others: ReadonlySet<string>): string {
    if (!marks.size) return '';
    const present = this.tagsAmong(others);
    const beyond = [...this.tagsAmong(marks)].filter(
      (mark) => !present.has(mark) && !this.reported.has(mark) && !this.reported.has(mark.replace(/[</>]/g, '')),
    );
    for (const mark of beyond) this.reported.add(mark);
    return beyond.join(' ');
  }

  /** Words in angle brackets, such as `<none>`, are translated like any text. A tag is closed in one of the two. */
  private tagsAmong(marks: ReadonlySet<string>): Set<string> {
    const has = (mark: string): boolean => this.ourUses.markup.has(mark) || this.theirUses.markup.has(mark);
    const isTag = (mark: string): boolean =>
      /^<(\/|(br|hr|img|wbr|input)>)|\/>$/.test(mark) || has('</' + mark.slice(1)) || has(mark.slice(0, -1) + '/>');
    return new Set([...marks].filter(isTag).map((mark) => mark.replace('/>', '>').replace('</br>', '<br>')));
  }
}
