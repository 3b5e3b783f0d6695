import { innerMessages } from '../../project/parts.js';
import { PLAIN_OPTION } from '../../translate/bindings/plain-numbers.js';
import * as shipped from '../../translate/compiled-features.js';
import type { FormatService } from '../../translate/message/formatters.js';
import type { Format, Message, Part, Reference } from '../../translate/message/model.js';
import type { Feature } from '../../translate/message/scope.js';

export type Service = FormatService | 'PlainNumberFormat';

const SERVICES: Readonly<Record<string, FormatService>> = {
  number: 'NumberFormat',
  date: 'DateTimeFormat',
  relative: 'RelativeTimeFormat',
  list: 'ListFormat',
};

function formatsOf(part: Exclude<Part, string>): Format[] {
  const formats = 'formats' in part ? (part.formats ?? []) : [];
  return formats.flatMap((format) => (format.otherwise ? [format, format.otherwise] : [format]));
}

/** What some messages need at run time. */
export class Needs {
  /** Those that show their values. Plural rules need no data, so they are not among them. */
  readonly services = new Set<Service>();
  readonly references: Reference[] = [];
  /** Whether a call may choose a case that is untranslated. */
  hasGaps = false;
  private readonly kinds = new Set<string>();
  private readonly types = new Set<string>();
  private hasMarkup = false;

  constructor(messages: Iterable<Message>) {
    for (const message of messages) this.note(message);
  }

  /** Whether the evaluator can meet one of the messages only with this feature. */
  uses({ parts = {}, formats = {}, joinHtml }: Feature): boolean {
    return (
      Object.keys(parts).some((kind) => this.kinds.has(kind)) ||
      Object.keys(formats).some((type) => this.types.has(type)) ||
      (joinHtml !== undefined && this.hasMarkup)
    );
  }

  private note(message: Message): void {
    for (const part of message) {
      if (typeof part === 'string') this.hasMarkup ||= part.includes('<');
      else this.notePart(part);
    }
  }

  private notePart(part: Exclude<Part, string>): void {
    this.kinds.add(part.kind);
    if (part.kind === 'count') this.services.add('PlainNumberFormat');
    if (part.kind === 'reference') this.references.push(part);
    // A value may stand in `<script>` or `<style>`, which are simple tags.
    if (part.kind === 'tag') this.hasMarkup ||= /^(script|style)$/i.test(part.name);
    if ('cases' in part) this.hasGaps ||= part.absent === null || !isExhaustive(part.cases, part.kind);
    // A call may give an adjustable format any option at all.
    const isFixed = part.kind === 'value' && !part.isAdjustable;
    for (const { type, options = {} } of formatsOf(part)) {
      const isPlain = type === 'number' && isFixed && Object.keys(options).every((name) => name === PLAIN_OPTION);
      this.types.add(type);
      if (Object.hasOwn(SERVICES, type)) this.services.add(isPlain ? 'PlainNumberFormat' : SERVICES[type]);
    }
    for (const inner of innerMessages(part)) this.note(inner);
  }
}

/** A rule gives one of its own cases, where any other choice needs `other`. */
function isExhaustive(cases: Extract<Part, { cases: unknown }>['cases'], kind: string): boolean {
  return cases.every(([, inner]) => inner) && (kind === 'rule' || cases.some(([keyword]) => keyword === 'other'));
}

/** Those that `anyintl/translate/compiled` exports, by name. */
export const SHIPPED_FEATURES: ReadonlyMap<Feature, string> = new Map(
  Object.entries(shipped).map(([name, feature]) => [feature, name]),
);
