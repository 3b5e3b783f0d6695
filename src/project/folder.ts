import { TranslationError } from '../translate/message/error.js';
import type { Syntax } from '../translate/message/syntax.js';
import { listFiles } from './disk/list-files.js';
import { findMergeConflict } from './disk/merge-conflict.js';
import type { Draft, FileSource, FolderFile, FolderReader } from './document.js';
import { findDuplicates } from './duplicates.js';
import { type FileFormat, FORMATS, SYNTAX_NAMES, SYNTAXES } from './formats/index.js';
import { placeFiles } from './layout.js';
import { detectSyntax } from './syntaxes/guess.js';
import { findUnread } from './unread.js';

export interface CatalogFile {
  locale: string;
  source: FileSource;
}

export interface Folder {
  files: CatalogFile[];
  errors: TranslationError[];
  /** Files of the folder's format that belong to no locale. */
  ignored: string[];
  /** Files of other formats, which did not keep the folder from being read. */
  unread: TranslationError[];
  /** The catalog's syntax. */
  syntax: Syntax;
  /** Set if the syntax was to be told from the messages, and they leave it open. */
  doubt?: TranslationError;
}

export interface FolderOptions extends Omit<FolderReader, 'each'> {
  readonly syntax: Syntax | 'auto';
}

interface Reading extends Pick<Folder, 'errors' | 'ignored'> {
  drafts: Draft[];
  /** Undefined if no file is a catalog, not even a broken one. */
  kind?: FileFormat;
}

/** A syntax that was imported, or the one of that name. */
export async function findSyntax(choice: Syntax | string): Promise<Syntax | 'auto'> {
  if (choice === 'auto' || typeof choice !== 'string') return choice;
  if (Object.hasOwn(SYNTAXES, choice)) return SYNTAXES[choice]();
  throw new RangeError(`syntax is '${choice}', not one of ${SYNTAX_NAMES.join(', ')}`);
}

/** Reads every catalog file below `path`. It goes on after a faulty one, so that `check` can report them all. */
export async function readFolder(path: string, options: FolderOptions): Promise<Folder> {
  const listed = await listFiles(path);
  const { drafts, errors, ignored, kind } = await readOneKind(path, listed, options);
  const locales = new Set(drafts.map((draft) => draft.locale));
  // An app may keep anything beside its JSON. Beside other files, a locale that would be lost is an error.
  const isFatal = ({ locale }: TranslationError): boolean =>
    !kind || (kind !== FORMATS[0] && locale !== undefined && !locales.has(locale));
  const unread = findUnread(path, listed, kind, locales);
  errors.push(...unread.filter(isFatal));
  if (!drafts.length && !errors.length) {
    const reason = 'No catalog here: expected <locale>.json, <locale>/<namespace>.json, or YAML, PO or ARB files';
    throw new TranslationError('invalid-file', reason, { file: path });
  }

  const detected = options.syntax === 'auto' ? detectSyntax(drafts) : undefined;
  const syntax = detected ? await SYNTAXES[detected.name]() : (options.syntax as Syntax);
  // What is added later takes a key over.
  drafts.sort((a, b) => Number(!a.givesWay) - Number(!b.givesWay));
  const files = drafts.map((draft) => ({ locale: draft.locale, source: toSource(draft, syntax) }));
  for (const locale of locales) {
    const exclusive = files.flatMap(({ source }, i) =>
      drafts[i].locale !== locale ? [] : (source.plain ?? (drafts[i].givesWay ? [] : source)),
    );
    findDuplicates(locale, exclusive, errors);
  }
  return { files, errors, ignored, unread: unread.filter((file) => !isFatal(file)), syntax, doubt: detected?.doubt };
}

function toSource(draft: Draft, catalogSyntax: Syntax): FileSource {
  const { syntax = catalogSyntax, plain } = draft;
  return {
    ...draft,
    syntax: typeof syntax === 'function' ? syntax(catalogSyntax) : syntax,
    plain: plain && toSource(plain, catalogSyntax),
  };
}

/** JSON if there is a catalog in it, else the format that has most files. */
async function readOneKind(path: string, listed: readonly string[][], options: FolderOptions): Promise<Reading> {
  const [json, ...others] = FORMATS.map((format) => {
    const own = listed.filter((names) => format.extension.test(names[names.length - 1]));
    return { format, files: placeFiles(path, own) };
  });
  let first: Reading | undefined;
  for (const { format, files } of [json, ...others.sort((a, b) => b.files.length - a.files.length)]) {
    if (!files.length) continue;
    const reading = await readFormat(format, files, options);
    if (reading.drafts.length || reading.errors.some((error) => error.locale)) return { ...reading, kind: format };
    first ??= reading;
  }
  return first ?? { drafts: [], errors: [], ignored: [] };
}

async function readFormat(format: FileFormat, files: FolderFile[], options: FolderOptions): Promise<Reading> {
  const errors: TranslationError[] = [];
  const ignored: string[] = [];
  const each: FolderReader['each'] = async (some, read) => {
    const results = [];
    for (const file of some) {
      try {
        const result = await read(file);
        if (result) results.push(result);
        else ignored.push(file.path);
      } catch (error) {
        if (!(error instanceof TranslationError)) throw error;
        const cause = (await findMergeConflict(file.path)) ?? error;
        errors.push(Object.assign(cause, { locale: file.place?.locale }));
      }
    }
    return results;
  };
  const { read } = await format.load();
  return { drafts: await read(files, { ...options, each }), errors, ignored };
}
