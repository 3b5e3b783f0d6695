import { localeAliases } from '../../generated/locale-aliases.js';
import { cldrLocales } from '../../generated/locale-list.js';
import type { DataFiles } from '../data-files.js';
import { type Registration, registrationsOf } from '../registry.js';
import type { StoredText } from '../stored-text.js';
import { hasWord, lookUp } from '../table.js';
import { warnOnce } from '../warn.js';
import { ARCHIVE_KIND, languageOfPath, readArchived } from './archive.js';

const importedArchive = (): Registration | undefined => registrationsOf(ARCHIVE_KIND).get('und');

const files: DataFiles = {
  findLocale,
  read: (path) => (dictionaryIn(path) ? undefined : readFromArchive(() => importedArchive()?.text(), path)),
};

/** The name of the file, if `path` is that of a dictionary. */
export function dictionaryIn(path: string): string | undefined {
  return path.startsWith('dictionary/') ? path.slice('dictionary/'.length) : undefined;
}

/** The data of a bundle that has the archive among its modules. Dictionaries there have registered themselves. */
export function importedFiles(): DataFiles | undefined {
  return importedArchive() && files;
}

/** Only a tag from these two generated lists ever becomes part of a path. */
export function findLocale(tag: string): string | undefined {
  return hasWord(cldrLocales, tag) ? tag : lookUp(localeAliases, tag);
}

/** The locale has been promised by now, so English stands in for what cannot be read. */
export function readFromArchive(openArchive: () => StoredText | undefined, path: string): Registration {
  try {
    return readArchived(String(openArchive() ?? ''), path);
  } catch (error) {
    const language = languageOfPath(path);
    const problem = `the data of "${language}" cannot be read (${(error as Error).message}), so English is used`;
    warnOnce(
      ARCHIVE_KIND + language,
      `${problem}. Install anyintl again, or add: import 'anyintl/locale/${language}';`,
    );
    return { parent: 'en', text: () => '' };
  }
}
