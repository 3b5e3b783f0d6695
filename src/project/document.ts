import type { KeySpelling } from '../translate/catalog/key-spellings.js';
import type { Source } from '../translate/catalog/source.js';
import type { Position } from '../translate/message/error.js';
import type { Feature } from '../translate/message/scope.js';
import type { Syntax } from '../translate/message/syntax.js';

/** A message that a document is to gain. */
export interface Addition {
  /** Without the document's namespace. */
  key: string;
  text: string;
  description?: string;
  /** Where the code has it. */
  position: Position;
}

/** One file of a project, as entries: a text under each key. An empty one is untranslated. */
export interface Document extends Source {
  readonly path: string;
  readonly locale: string;
  /** The same object in a later reading of the folder, if nothing that the document depends on has changed. */
  readonly origin: object;
  locate(key: string, offset?: number): Position;
  /** The dotted path at which a key's text stands in a file of nested values. */
  pathOf?(key: string): string;
  /** The file's bytes with more messages, in its own shape. Absent if its format cannot take them. */
  add?(additions: readonly Addition[]): Buffer;
  /** Whether an entry is only a part of another key's message, such as a `msgstr[1]`. */
  isInternal?(key: string): boolean;
  /** Whether an entry is in a syntax that its format chooses, where the others are in the catalog's. */
  hasOwnSyntax?(key: string): boolean;
  /** What its messages need at run time, beside its syntax's own feature. */
  features?: readonly Feature[];
  /** What is shown otherwise than its library would, though nothing is broken. */
  notes?: readonly string[];
  /** The syntax that the file itself names, as by a header. */
  statedSyntax?: string;
  /** The syntax that its shape speaks for, where no message does. */
  likelySyntax?: string;
  spelling?: KeySpelling;
  /** The same file as plain nested keys. Those answer too, but tools do not list them. */
  plain?: Document;
  /** Where several documents of a locale have a key, the highest rank wins. Without one, that is an error. */
  rank?: number;
  /** Set if it has no file of its own: the source texts in another locale's PO file. */
  isImplied?: boolean;
  /** Set if the format has seen that no two of its paths make one key. */
  hasDistinctKeys?: boolean;
}

/** A document as its format reads it, before the catalog's syntax is known. */
export interface Draft extends Omit<Document, 'syntax' | 'plain' | 'origin'> {
  /** Left out if it is the catalog's, and a function if it depends on that. */
  syntax?: Syntax | ((catalogSyntax: Syntax) => Syntax);
  plain?: Draft;
}

/** It keeps the draft as its prototype, since a format may read `messages` anew each time rather than hold them. */
export function toDocument(draft: Draft, catalogSyntax: Syntax): Document {
  const { syntax = catalogSyntax, plain } = draft;
  return Object.assign(Object.create(draft), {
    syntax: typeof syntax === 'function' ? syntax(catalogSyntax) : syntax,
    origin: draft,
    plain: plain && toDocument(plain, catalogSyntax),
  });
}
