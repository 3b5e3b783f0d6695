import { attempt } from '../attempt.js';
import type { DataFiles } from '../data-files.js';
import { adviseWith } from '../missing-data.js';
import type { StoredText } from '../stored-text.js';
import { dictionaryIn, findLocale, importedFiles, readFromArchive } from './archived-files.js';
import { hasArchiveFile, readArchiveFile, readDictionaryFile, readPackFile } from './package-files.js';

/**
 * Turbopack traces no path from inside a package and has no condition of its own, but it bundles what a constant
 * names. The other bundlers follow only a literal, so they are spared the archive.
 */
const ARCHIVE = '../../packs/archive.js';

let archive: StoredText | undefined;

const filesOnDisk: DataFiles = {
  findLocale,
  read(path) {
    const dictionary = dictionaryIn(path);
    if (dictionary) return readDictionaryFile(dictionary);
    // A pack's own module is far less to read than the archive and a whole block of it.
    return readPackFile(path) ?? readFromArchive(() => (archive ??= readArchiveFile()?.text()), path);
  },
};

/** Undefined in a bundle that has left the package's files behind, until it imports `anyintl/all-locales`. */
export function dataFiles(): DataFiles | undefined {
  if (hasArchiveFile()) return filesOnDisk;
  attempt(() => process.env.TURBOPACK && require(ARCHIVE));
  adviseWith((entry) => `Add: import '${entry}'; or, for every locale: import 'anyintl/all-locales';`);
  return importedFiles();
}
