import type { KeySpelling } from '../translate/catalog/key-spellings.js';
import type { Source } from '../translate/catalog/source.js';
import type { Position } from '../translate/message/error.js';
import type { Syntax } from '../translate/message/syntax.js';

/** Where a file's messages belong, by its path. */
export interface Place {
  locale: string;
  namespace?: string;
}

export interface FolderFile {
  path: string;
  /** The names that lead to it from the folder. */
  names: readonly string[];
  place?: Place;
}

export interface FileSource extends Source {
  locate(key: string, offset?: number): Position;
  /** Whether an entry is only a part of another key's message, such as a `msgstr[1]`. */
  isInternal?(key: string): boolean;
  spelling?: KeySpelling;
  /** The same file as plain nested keys. Those answer too, but tools do not list them. */
  plain?: FileSource;
}

/** A file's messages, before the catalog's syntax is known. */
export interface Draft extends Omit<FileSource, 'syntax' | 'plain'> {
  locale: string;
  /** Left out if it is the catalog's, and a function if only some entries are in that. */
  syntax?: Syntax | ((catalogSyntax: Syntax) => Syntax);
  hasOwnSyntax?(key: string): boolean;
  plain?: Draft;
  /** The other files of its locale may define its keys again, and win. */
  givesWay?: boolean;
}

/** What a format is given to read a folder with. */
export interface FolderReader {
  readonly fallbackLocale: string;
  /** Whether source texts that are keys, as in PO, also count as messages of the fallback locale. */
  readonly keyIsDefault: boolean;
  /** Reads the files in turn, and goes on after a faulty one. A file that gives nothing belongs to no locale. */
  each<Result>(
    files: readonly FolderFile[],
    read: (file: FolderFile) => Promise<Result | undefined>,
  ): Promise<Result[]>;
}

export type ReadFormat = (files: readonly FolderFile[], reader: FolderReader) => Promise<Draft[]>;

/** A parsed file of nested values, which can say where a dotted key, or a character of its text, stands. */
export interface Tree {
  readonly root: unknown;
  locate(key: string, offset?: number): Position;
}
