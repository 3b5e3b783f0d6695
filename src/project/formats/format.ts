import type { Draft } from '../document.js';
import type { FolderFile } from '../layout.js';

/** What a format may know of the folder that a file lies in. */
export interface FolderContext {
  /** All its files of this kind. */
  readonly files: readonly FolderFile[];
  readonly fallbackLocale: string;
  /** That of the catalog, or `auto`. A library has its own ways with files too. */
  readonly syntaxName: string;
  /** Names in the folder, each with the locale that it means. */
  readonly names?: Readonly<Record<string, string>>;
  /** Whether source texts that are keys, as in PO, also count as messages of the fallback locale. */
  readonly keyIsDefault: boolean;
}

/** One way to keep messages in a file. The documents that it reads bring its way to `add` to them. */
export interface Format<Found = Draft> {
  /** Gives nothing for a file in another format, and throws a `TranslationError` for a broken one. */
  recognise(file: FolderFile, folder: FolderContext): Promise<Found | undefined>;
  /** For a format whose files depend on each other. Without it, what it has recognised are the drafts. */
  read?(found: readonly Found[], folder: FolderContext): Draft[];
}

/** The files of one extension. */
export interface FileKind {
  readonly name: string;
  readonly extension: RegExp;
  /** A file that has no messages yet. */
  readonly blank: string;
  /** Each is loaded only for a folder of this kind. A file goes to the first that recognises it. */
  readonly formats: readonly (() => Promise<{ format: Format<unknown> }>)[];
}
