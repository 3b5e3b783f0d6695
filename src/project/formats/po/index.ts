import { normalizeTag } from '../../../translate/catalog/names.js';
import { shorten, TranslationError, toFault } from '../../../translate/message/error.js';
import type { Draft } from '../../document.js';
import type { FolderFile } from '../../layout.js';
import { languageOf } from '../../locale-name.js';
import type { FolderContext, Format } from '../format.js';
import { addToPo } from './add.js';
import { asLibraryReads, type Keying, keyingOf, type Translation } from './libraries.js';
import { isTranslated, toMessages } from './messages.js';
import { GERMANIC, type PluralForms, parsePluralForms } from './plural-forms.js';
import { type PoEntry, PoFile } from './po-file.js';

interface Domain {
  file: PoFile;
  /** Set for the source texts of a locale that has no file. */
  isImplied?: boolean;
  locale: string;
  name: string;
  keying: Keying;
  entries: Translation[];
}

const DEFAULT_DOMAIN = 'messages';

const idOf = ({ context, id }: PoEntry): string => (context ? context.text + '\x04' : '') + id.text;

function headerField(header: PoEntry | undefined, name: string): { value: string; offset: number } {
  const match = new RegExp(`^${name}:(.*)`, 'im').exec(header?.texts[0].text ?? '');
  return { value: match?.[1].trim() ?? '', offset: match?.index ?? 0 };
}

function pluralFormsOf(header: PoEntry | undefined): PluralForms | undefined {
  const { value, offset } = headerField(header, 'Plural-Forms');
  try {
    return parsePluralForms(value);
  } catch (thrown) {
    const { code, reason } = toFault(thrown);
    throw new TranslationError(code, reason, header?.file.locate(header.texts[0], offset));
  }
}

async function recognise(
  { path, place, bytes }: FolderFile,
  { syntaxName }: FolderContext,
): Promise<Domain | undefined> {
  const file = new PoFile(path, await bytes());
  const header = file.entries.find((entry) => !idOf(entry));
  const locale = place?.locale ?? normalizeTag(headerField(header, 'Language').value);
  if (!locale) return undefined;
  const forms = pluralFormsOf(header);
  const keying = keyingOf((name) => headerField(header, name).value, syntaxName);
  const showsFuzzy = keying === 'lingui' ? syntaxName === 'lingui' : keying !== 'gettext';
  const entries = file.entries
    .filter((entry) => entry !== header)
    .flatMap((entry) => asLibraryReads({ ...entry, forms }, keying, showsFuzzy));
  const seen = new Map<string, PoEntry>(header && [['', header]]);
  for (const entry of entries) {
    const { id, texts } = entry;
    const first = seen.get(idOf(entry));
    if (first) {
      const reason = `The msgid '${shorten(id.text)}' is defined twice, first on line ${file.locate(first.id).line}`;
      file.refuse(reason, id.offset, 'duplicate-key');
    }
    seen.set(idOf(entry), entry);
    if (forms || entry.countName) continue;
    if (texts.length > 2 && isTranslated(entry))
      file.refuse(`This entry has ${texts.length} forms, but the header has no Plural-Forms`, id.offset);
    entry.forms = GERMANIC;
  }
  return {
    file,
    locale,
    name: place?.namespace?.replace(/^LC_MESSAGES\/|\/LC_MESSAGES$/, '') ?? DEFAULT_DOMAIN,
    keying,
    entries,
  };
}

/** What is shown for an untranslated entry. */
function asOriginal(entry: Translation): Translation {
  const { id, plural, original } = entry;
  const flags = entry.flags.filter((flag) => flag !== 'fuzzy');
  if (original !== undefined)
    return { ...entry, texts: [{ ...id, text: original }], plural: undefined, countName: undefined, flags };
  return { ...entry, texts: plural ? [id, plural] : [id], forms: GERMANIC, flags };
}

/** Makes the source texts the messages of `locale`, where it has none. */
function addOriginals(domains: Domain[], locale: string): void {
  for (const name of new Set(domains.map((domain) => domain.name))) {
    const all = domains.filter((domain) => domain.name === name);
    const own = all.find((domain) => domain.locale === locale);
    const isWhole = (other: Domain): boolean =>
      languageOf(other.locale) === locale && other.entries.every(isTranslated);
    if (own) own.entries = own.entries.map((entry) => (isTranslated(entry) ? entry : asOriginal(entry)));
    else if (!all.some(isWhole)) {
      const union = new Map(all.flatMap(({ entries }) => entries.map((entry) => [idOf(entry), entry])));
      domains.push({ ...all[0], isImplied: true, locale, entries: [...union.values()].map(asOriginal) });
    }
  }
}

/** The keys of the only domain, or of the default one, are bare, and the others' have their domain. Both spellings answer. */
function toDraft({ file, isImplied, locale, name, keying, entries }: Domain, isOnly: boolean): Draft {
  const prefix = name + '.';
  const isBare = isOnly || name === DEFAULT_DOMAIN;
  const spelling = isBare ? { sparePrefix: prefix } : { impliedPrefix: prefix };
  const add: Draft['add'] = isImplied ? undefined : (additions) => addToPo(file, additions, keying);
  return { ...toMessages(entries, isBare ? undefined : name, file.path, keying), locale, spelling, isImplied, add };
}

function read(found: readonly Domain[], { files, fallbackLocale, keyIsDefault }: FolderContext): Draft[] {
  const domains = [...found];
  const isBroken = (locale: string): boolean =>
    files.some(({ path, place }) => place?.locale === locale && !domains.some((domain) => domain.file.path === path));
  if (keyIsDefault && !isBroken(fallbackLocale)) addOriginals(domains, fallbackLocale);
  const isOnly = domains.every(({ name }) => name === domains[0].name);
  return domains.map((domain) => toDraft(domain, isOnly));
}

/** gettext's PO files. */
export const format: Format<Domain> = { recognise, read };
