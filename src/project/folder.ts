import { createHash } from 'node:crypto';
import { TranslationError } from '../translate/message/error.js';
import type { Syntax } from '../translate/message/syntax.js';
import type { PluralForms } from '../translate/syntaxes/vue/plural-forms.js';
import { findMergeConflict } from './disk/merge-conflict.js';
import { readBytes } from './disk/read-bytes.js';
import { walk } from './disk/walk.js';
import { type Document, type Draft, toDocument } from './document.js';
import { findDuplicates } from './duplicates.js';
import type { FileKind, FolderContext } from './formats/format.js';
import { FILE_KINDS } from './formats/index.js';
import { type FolderFile, type LayoutOptions, placeFiles } from './layout.js';
import { type Guess, guessSyntax } from './syntaxes/guess.js';
import { SYNTAXES } from './syntaxes/index.js';
import { withStatedForms } from './syntaxes/vue.js';
import { findUnread } from './unread.js';

export interface Folder {
  /** A later one takes a key over from an earlier one. */
  documents: Document[];
  errors: TranslationError[];
  /** Files of the folder's kind that belong to no locale. */
  ignored: string[];
  /** Files of other kinds, which did not keep the folder from being read. */
  unread: TranslationError[];
  /** Each name in a path that was taken for a locale, with that locale. */
  localeNames: ReadonlyMap<string, string>;
  /** The catalog's syntax. */
  syntax: Syntax;
  /** Set if that was told from the messages. */
  guess?: Guess;
}

/** What a format has made of a file. It holds for as long as that has the same bytes, and the same files beside it. */
interface Recognition {
  bytes: Buffer;
  listing: string;
  format: number;
  found: unknown;
}

/** By syntax and path, for reading one folder again and again with the same options. */
export type Recognitions = Map<string, Recognition>;

export interface FolderOptions
  extends Omit<FolderContext, 'files' | 'syntaxName'>,
    Partial<Omit<LayoutOptions, 'fallbackLocale'>> {
  readonly pluralForms?: PluralForms;
  readonly syntax: Syntax | 'auto';
  readonly recognitions?: Recognitions;
}

interface KindResult extends Pick<Folder, 'errors' | 'ignored' | 'localeNames'> {
  drafts: Draft[];
  /** Undefined if no file is a catalog, not even a broken one. */
  kind?: FileKind;
}

/** The syntaxes whose libraries lay out their files in a way of their own, so that those are read again after a guess. */
export const SYNTAXES_WITH_LAYOUT = ['rails', 'paraglide', 'lingui'];

const rankOf = ({ rank = Number.MAX_VALUE }: Draft): number => rank;

/** Reads every catalog file below `path`. It goes on after a faulty one, so that `check` can report them all. */
export async function readFolder(path: string, options: FolderOptions): Promise<Folder> {
  const listed = walk(path);
  const { drafts, errors, ignored, localeNames, kind } = await readOneKind(path, listed, options);
  const locales = new Set(drafts.map((draft) => draft.locale));
  // An app may keep anything beside its JSON. Beside other files, a locale that would be lost is an error.
  const isFatal = ({ locale }: TranslationError): boolean =>
    !kind || (kind !== FILE_KINDS[0] && locale !== undefined && !locales.has(locale));
  const unread = findUnread(path, listed, kind, locales);
  errors.push(...unread.filter(isFatal));
  if (!drafts.length && !errors.length) {
    const reason = 'No catalog here: expected <locale>.json, <locale>/<namespace>.json, or YAML, PO or ARB files';
    throw new TranslationError('invalid-file', reason, { file: path });
  }

  const guess =
    options.syntax === 'auto'
      ? guessSyntax(drafts.filter((draft) => draft.statedSyntax || typeof draft.syntax !== 'object'))
      : undefined;
  const syntax = guess ? await SYNTAXES[guess.name]() : (options.syntax as Syntax);
  if (guess && SYNTAXES_WITH_LAYOUT.includes(guess.name))
    return { ...(await readFolder(path, { ...options, syntax })), guess };
  const documents = drafts
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((draft) => toDocument(draft, withStatedForms(syntax, options.pluralForms, draft.locale)));
  for (const locale of locales) {
    const exclusive = documents
      .filter((document) => document.locale === locale)
      .flatMap((document) => document.plain ?? (document.rank === undefined ? document : []));
    findDuplicates(locale, exclusive, errors);
  }
  return { documents, errors, ignored, localeNames, unread: unread.filter((file) => !isFatal(file)), syntax, guess };
}

/** JSON if there is a catalog in it, else the kind that has most files. */
async function readOneKind(path: string, listed: readonly string[][], options: FolderOptions): Promise<KindResult> {
  const { fallbackLocale, keyIsDefault, names, syntax, readFile = readBytes } = options;
  const syntaxName = syntax === 'auto' ? syntax : syntax.name;
  const [json, ...others] = FILE_KINDS.map((kind) => {
    const own = listed.filter((names) => kind.extension.test(names[names.length - 1]));
    return { kind, files: placeFiles(path, own, { names, fallbackLocale, readFile }) };
  });
  let first: KindResult | undefined;
  for (const { kind, files } of [json, ...others.sort((a, b) => b.files.length - a.files.length)]) {
    if (!files.length) continue;
    const result = await readKind(
      kind,
      { files, fallbackLocale, keyIsDefault, syntaxName, names },
      options.recognitions,
    );
    if (result.drafts.length || result.errors.some((error) => error.locale)) return { ...result, kind };
    first ??= result;
  }
  return first ?? { drafts: [], errors: [], ignored: [], localeNames: new Map() };
}

async function readKind(kind: FileKind, folder: FolderContext, recognitions?: Recognitions): Promise<KindResult> {
  const errors: TranslationError[] = [];
  const ignored: string[] = [];
  const formats = await Promise.all(kind.formats.map(async (load) => ({ ...(await load()), found: [] as unknown[] })));
  const recognise = async (file: FolderFile): Promise<Pick<Recognition, 'format' | 'found'>> => {
    for (const [index, { format }] of formats.entries()) {
      const found = await format.recognise(file, folder);
      if (found) return { format: index, found };
    }
    return { format: -1, found: undefined };
  };
  const listing = recognitions
    ? createHash('sha256')
        .update(folder.files.map(({ path }) => path).join('\0'))
        .digest('hex')
    : '';
  const recall = async (file: FolderFile, known: Recognitions): Promise<Recognition> => {
    const bytes = await file.bytes().catch(() => Buffer.alloc(0));
    const id = `${folder.syntaxName} ${file.path}`;
    const last = known.get(id);
    const isSame = last?.listing === listing && bytes.length > 0 && last.bytes.equals(bytes);
    const recognition = isSame ? last : { bytes, listing, ...(await recognise(file)) };
    known.set(id, recognition);
    return recognition;
  };
  for (const file of folder.files) {
    try {
      const { format, found } = await (recognitions ? recall(file, recognitions) : recognise(file));
      if (found) formats[format].found.push(found);
      else ignored.push(file.path);
    } catch (error) {
      if (!(error instanceof TranslationError)) throw error;
      errors.push(Object.assign((await findMergeConflict(file)) ?? error, { locale: file.place?.locale }));
    }
  }
  const order = new Map(folder.files.map(({ path }, index) => [path, index]));
  const indexOf = ({ path, isImplied }: Draft): number => (isImplied ? order.size : (order.get(path) as number));
  const drafts = formats.flatMap(({ format, found }) => format.read?.(found, folder) ?? (found as Draft[]));
  const localeNames = new Map(
    folder.files.flatMap(({ localeName, place }) => (localeName && place ? [[localeName, place.locale]] : [])),
  );
  return { drafts: drafts.sort((a, b) => indexOf(a) - indexOf(b)), errors, ignored, localeNames };
}
