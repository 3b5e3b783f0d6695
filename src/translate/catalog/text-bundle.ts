import { categoriesOf } from '../message/categories.js';
import { enforceLimit, type Position, toFault } from '../message/error.js';
import type { Formatters } from '../message/formatters.js';
import { MAX_MESSAGE_LENGTH } from '../message/limits.js';
import type { Message } from '../message/model.js';
import type { Syntax, TextContext } from '../message/syntax.js';
import type { Bundle, Report } from './bundle.js';
import { lineageOf } from './lineage.js';
import { normalizeTag } from './names.js';
import type { Candidate } from './negotiate.js';
import { forEachText, type Source } from './source.js';

export interface Entry {
  readonly key: string;
  readonly text: string;
  /** The length of the array that holds it, or 0. */
  readonly arrayLength: number;
  readonly source: Source;
}

export function parseText(syntax: Syntax, text: string, context: TextContext): Message {
  enforceLimit(text.length, MAX_MESSAGE_LENGTH, 'characters in a message');
  return syntax.parse(text, context);
}

function parseEntry({ key, text, source }: Entry): Message {
  return parseText(source.syntax, text, { key, namespace: source.namespace });
}

/** One broken form leaves the others whole. */
function toForm(entry: Entry): Message {
  let message: Message;
  try {
    message = parseEntry(entry);
  } catch (thrown) {
    const { code, reason, offset } = toFault(thrown);
    message = [{ kind: 'flaw', reason, offset, breaks: code === 'limit' ? code : 'syntax' }];
  }
  return [{ kind: 'form', key: entry.key, message }];
}

/** Counted across bundles, since reading a folder again puts new ones in the place of the old. */
let revisions = 0;

/** A locale's messages as they were written. Each is lowered into the model when it is first asked for. */
export class TextBundle implements Bundle, Candidate {
  readonly lineage: readonly string[];
  readonly sources: Source[] = [];
  inherit?: string;
  isDefault?: boolean;
  revision?: number;
  private readonly index = new Map<string, Entry>();
  /** For each key that stands for several forms, the last of them. */
  private readonly stems = new Map<string, Entry>();
  private indexed = 0;

  constructor(
    readonly locale: string,
    private readonly report: Report,
    private readonly chainFor: (tag: string) => readonly TextBundle[],
  ) {
    this.lineage = lineageOf(locale);
  }

  add(source: Source): void {
    this.sources.push(source);
    this.revision = ++revisions;
    this.inherit = normalizeTag(source.config?.inherit) || this.inherit;
    if (source.config?.default === true) this.isDefault = true;
  }

  /** Indexed on first use: most locales of a catalog are never read. An empty text is untranslated, so is left out. */
  get entries(): ReadonlyMap<string, Entry> {
    while (this.indexed < this.sources.length) {
      const source = this.sources[this.indexed++];
      const note = (key: string, text: string, arrayLength: number): void => {
        if (!text) return;
        const entry = { key, text, arrayLength, source };
        this.index.set(key, entry);
        const stems = source.syntax.stemsOf?.(key, arrayLength > 0);
        if (stems) for (const stem of stems) this.stems.set(stem, entry);
      };
      forEachText(source, note, this.report);
    }
    return this.index;
  }

  /** Every key that `has`: those of the entries, and the stems of their forms. */
  keys(): string[] {
    return Array.from(new Set(Array.from(this.entries.keys()).concat(Array.from(this.stems.keys()))));
  }

  has(key: string): boolean {
    return this.entries.has(key) || this.stems.has(key);
  }

  message(key: string, formatters: Formatters): Message {
    const entry = this.entries.get(key);
    return this.gather(key, formatters) || parseEntry(entry as Entry);
  }

  /** The choice among a key's forms, if it has any. A text in another syntax takes their place. */
  gather(key: string, formatters: Formatters, choose?: Syntax['gather']): Message | undefined {
    const { entries, locale } = this;
    const form = this.stems.get(key);
    if (!form || (entries.get(key) || form).source.syntax !== form.source.syntax) return undefined;
    const forms = new Map<string, Message>();
    return (choose || form.source.syntax.gather)?.(key, {
      locale,
      arrayLength: form.arrayLength,
      textOf: (name) => entries.get(name)?.text,
      form: (...keys) => {
        const entry = entries.get(keys.find((name) => entries.has(name as string)) as string);
        if (entry && !forms.has(entry.key)) forms.set(entry.key, toForm(entry));
        return entry ? (forms.get(entry.key) as Message) : null;
      },
      setting: (name) => this.setting(name),
      categories: (type) => categoriesOf(formatters(type, locale)),
      categoryOf: (count) => formatters('cardinal', locale)(count),
    });
  }

  /** The key's own, or one of its forms. */
  entryOf(key: string): Entry | undefined {
    return this.entries.get(key) || this.stems.get(key);
  }

  locate(key: string, offset?: number): Position | undefined {
    const entry = this.entryOf(key);
    return entry?.source.locate?.(entry.key, offset);
  }

  /** The last that its files give, else that of what it inherits. */
  setting(name: string): string | undefined {
    for (const bundle of [this as TextBundle].concat(this.inherit ? this.chainFor(this.inherit) : [])) {
      const given = bundle.sources
        .map((source) => source.config?.[name])
        .filter((value) => typeof value === 'string')
        .pop();
      if (given) return given as string;
    }
    return undefined;
  }
}
