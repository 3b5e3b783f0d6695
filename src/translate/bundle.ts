import { type ErrorDetails, type Fault, type Position, shorten, TranslationError } from './error.js';
import { MAX_GROUP_LENGTH } from './limits.js';
import type { SyntaxName, Values } from './model.js';
import { lineageOf, normalizeTag } from './tags.js';
import { isObject, merged } from './values.js';

export type Report = (error: TranslationError) => void;

/** One file or object of messages. */
export interface Source {
  messages: Values;
  syntax: SyntaxName;
  /** The `config` of a `translated` file. */
  config?: Values;
  namespace?: string;
  /** Where a key is, or the character at `offset` of its text. */
  locate?(key: string, offset?: number): Position;
}

export interface Entry {
  key: string;
  text: string;
  /** For an array in a `translated` file, its length. The forms are the entries `key.0`, `key.1`… */
  forms: number;
  source: Source;
}

export function toSource(messages: Values, syntax: SyntaxName): Source {
  const { config, translation } = messages;
  const translated =
    isObject(config) &&
    isObject(translation) &&
    (normalizeTag(config.locale) ||
      Object.keys(config).every((name) => /^(locale|inherit|default|plural)$/.test(name)));
  return translated ? { messages: translation, syntax: 'translated', config } : { messages, syntax };
}

/** Visits every message under its dotted key. It stops at a group whose key is too long. */
export function forEachEntry(source: Source, visit: (entry: Entry) => void, refuse: Report): void {
  const walk = (group: Values, prefix: string): void => {
    for (const name of Object.keys(group)) {
      const value = group[name];
      const key = prefix + name;
      if (!isObject(value)) {
        if (value != null && typeof value !== 'function') visit({ key, text: String(value), forms: 0, source });
      } else if (key.length > MAX_GROUP_LENGTH) {
        const reason = `Over the limit of ${MAX_GROUP_LENGTH} characters in the key of the group '${shorten(key)}'`;
        throw new TranslationError('limit', reason, merged({ key }, source.locate?.(key)));
      } else {
        if (Array.isArray(value) && source.syntax === 'translated')
          visit({ key, text: '', forms: value.length, source });
        walk(value, key + '.');
      }
    }
  };
  try {
    walk(source.messages, source.namespace ? source.namespace + '.' : '');
  } catch (error) {
    refuse(error as TranslationError);
  }
}

/** All the messages of one locale. */
export class Bundle {
  readonly lineage: readonly string[];
  readonly sources: Source[] = [];
  /** Fetches that have yet to succeed. */
  pending = new Set<() => Promise<void>>();
  inherit?: string;
  isDefault?: boolean;
  pluralRule?: string;
  /** Whether a key may stand for a family of keys with suffixes. */
  hasSuffixes?: boolean;
  private readonly index = new Map<string, Entry>();
  private indexed = 0;

  constructor(
    readonly locale: string,
    private readonly report: Report,
  ) {
    this.lineage = lineageOf(locale);
  }

  add(source: Source): void {
    const { inherit, plural, default: isDefault } = source.config || {};
    this.sources.push(source);
    this.inherit = normalizeTag(inherit) || this.inherit;
    if (isDefault === true) this.isDefault = true;
    if (typeof plural === 'string') this.pluralRule = plural;
    if (source.syntax === 'i18next') this.hasSuffixes = true;
  }

  /** Indexed on first use: most locales of a catalog are never read. An empty text is untranslated, so is left out. */
  get entries(): ReadonlyMap<string, Entry> {
    while (this.indexed < this.sources.length) {
      forEachEntry(
        this.sources[this.indexed++],
        (entry) => (entry.text || entry.forms) && this.index.set(entry.key, entry),
        this.report,
      );
    }
    return this.index;
  }

  errorIn(entry: Entry, fault: Fault): TranslationError {
    const details: ErrorDetails = { locale: this.locale, key: entry.key };
    return new TranslationError(
      fault.code,
      fault.reason,
      merged(details, entry.source.locate?.(entry.key, fault.offset)),
    );
  }
}
