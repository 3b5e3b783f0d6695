import type { Unit } from '../../project/units.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import type { Analysis } from './analysis.js';
import type { MessageFinding } from './finding.js';
import { type Outline, outlineOf, type Uses } from './outline.js';

/** A placeholder or tag that apostrophes have turned into text. */
export interface Swallowed extends MessageFinding {
  name: string;
}

const uses = ({ values, tags }: Uses, name: string): boolean => values.has(name) || tags.has(name);

/** `'{name}'` is also how ICU writes literal braces, so the other languages tell whether it was meant. */
export class Apostrophes {
  private readonly mistakes = new Map<Unit, Swallowed[]>();

  constructor(private readonly source: Analysis) {}

  /** The source is at fault if at least half of its translations use what it quotes. */
  inSource(original: Unit): Swallowed[] {
    const [entry] = original.entries;
    const outline = this.source.outline(entry);
    if (!outline.quotes.length) return [];
    let mistakes = this.mistakes.get(original);
    if (!mistakes) {
      const { project } = this.source;
      const others = project.setup.bundles
        .flatMap((bundle) => (bundle === original.bundle ? [] : (bundle.entries.get(entry.key) ?? [])))
        .map((other) => outlineOf(other, project));
      const isCommon = (name: string): boolean =>
        others.length > 0 && 2 * others.filter((other) => uses(other, name)).length >= others.length;
      mistakes = [...swallowedIn(entry, outline, isCommon)];
      this.mistakes.set(original, mistakes);
    }
    return mistakes;
  }

  inTranslation(entry: Entry, outline: Outline, original: Unit | undefined): Swallowed[] {
    if (!outline.quotes.length) return [];
    const meant = new Set(original && this.inSource(original).map(({ name }) => name));
    const isReal = (name: string): boolean =>
      !!original && (meant.has(name) || uses(this.source.usesOf(original), name));
    return [...swallowedIn(entry, outline, isReal)];
  }
}

const QUOTED = /\{\s*([\p{L}\p{N}_]+)\s*[,}]|<\/?([a-z\d][\w-]*)(?:\s[^<>]*)?\/?>|^'([#}])/giu;

/** A quote is a mistake if it starts inside a word, never ends, or hides the only use of a real placeholder or tag. */
function* swallowedIn({ key, text }: Entry, outline: Outline, isReal: (name: string) => boolean): Generator<Swallowed> {
  for (const { start, end } of outline.quotes) {
    const quoted = text.slice(start, end);
    const isAccident = /[\p{L}\p{M}]/u.test(text[start - 1] ?? '') || !quoted.endsWith("'");
    const names = new Set<string>();
    for (const [markup, value, tag, sign] of quoted.matchAll(QUOTED)) {
      const name = value ?? tag ?? outline.choices.find(({ kind }) => kind !== 'select')?.name ?? sign;
      const isMeant = sign ? !isAccident : !isAccident && (outline.fault || outline.values.has(name) || !isReal(name));
      if (isMeant || names.has(name) || (sign === '}' && !outline.fault)) continue;
      names.add(name);
      const message = `This apostrophe turns ${value ? `{${name}}` : (sign ?? markup)} into text: write '' or ’`;
      yield { code: 'apostrophe', key, name, offset: start, message };
      // In a broken message the rest of the quote is only a consequence.
      if (outline.fault) return;
    }
  }
}
