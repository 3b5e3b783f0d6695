import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TranslationError } from '../translate/message/error.js';
import { isCompiled } from './compiled-mark.js';
import type { FileKind } from './formats/format.js';
import { FILE_KINDS, kindOf } from './formats/index.js';
import { withoutExtension } from './layout.js';
import { knownLocaleOf, trailingLocale } from './locale-name.js';

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/\.(xlf|xliff)$/i, 'XLIFF'],
  [/\.(strings|stringsdict|xcstrings)$/i, "Apple's strings format"],
  [/\.properties$/i, "Java's properties format"],
  [/\.res[xw]$/i, 'RESX'],
  [/\.ftl$/i, 'Fluent'],
  [/\.(xml|xtb|xmb|tmx)$/i, 'XML'],
  [/\.(csv|tsv|xlsx?|ods)$/i, 'A spreadsheet'],
  [/\.json5$/i, 'JSON5'],
  [/\.toml$/i, 'TOML'],
  [/\.ini$/i, 'INI'],
  [/\.g?mo$/i, "gettext's compiled MO"],
  [/\.pot$/i, 'A PO template'],
  [/\.([cm]?[jt]s|php)$/i, 'Source code'],
];

/** What tools write beside the files that they make it from. */
const DERIVED = /\.(g?mo|pot|[cm]?[jt]s|php)$/i;

/** `anyintl compile` may write into the folder that it reads. */
function isOutput(path: string, name: string): boolean {
  return /\.[jt]s$/.test(name) && existsSync(path) && isCompiled(name, readFileSync(path, 'utf8'));
}

function guessLocale(names: readonly string[]): string | undefined {
  const candidates = names.map((name) => trailingLocale(withoutExtension(name).replace(/-r(?=[A-Z]{2}$)/, '-')) ?? '');
  return candidates.find(knownLocaleOf);
}

/** The files that look like translations and are not read, each with the reason. `kind` is that of the folder. */
export function findUnread(
  root: string,
  files: readonly (readonly string[])[],
  kind: FileKind | undefined,
  locales: ReadonlySet<string>,
): TranslationError[] {
  return files.flatMap((names) => {
    const name = names[names.length - 1];
    const readable = kindOf(name);
    const other = OTHER_FORMATS.find(([extension]) => extension.test(name));
    const locale = guessLocale(names);
    if (readable ? !kind || readable === kind || !locale : !other) return [];
    if (kind && DERIVED.test(name) && (!locale || locales.has(locale))) return [];
    if (isOutput(join(root, ...names), name)) return [];
    const reason = readable
      ? `${readable.name} is not read here: a folder is in one kind of file, and this one is in ${kind?.name}`
      : `${other?.[1]} is not read: convert the file to one of ${FILE_KINDS.map((own) => own.name).join(', ')}`;
    return [new TranslationError('invalid-file', reason, { locale, file: join(root, ...names), line: 1, column: 1 })];
  });
}
