import { normalizeTag } from '../../../translate/catalog/names.js';
import { shorten, TranslationError, toFault } from '../../../translate/message/error.js';
import type { Draft } from '../../document.js';
import type { FolderFile } from '../../layout.js';
import { languageOf } from '../../locale-name.js';
import type { FolderContext, Format } from '../format.js';
import { addToPo } from './add.js';
import { isTranslated, type Translation, toMessages } from './messages.js';
import { GERMANIC, type PluralForms, parsePluralForms } from './plural-forms.js';
import { type PoEntry, PoFile } from './po-file.js';

interface Domain {
  file: PoFile;
  /** Set for the source texts of a locale that has no file. */
  isImplied?: boolean;
  locale: string;
  name: string;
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

async function recognise({ path, place, bytes }: FolderFile): Promise<Domain | undefined> {
  const file = new PoFile(path, await bytes());
  const header = file.entries.find((entry) => !idOf(entry));
  const locale = place?.locale ?? normalizeTag(headerField(header, 'Language').value);
  if (!locale) return undefined;
  const forms = pluralFormsOf(header);
  const seen = new Map<string, PoEntry>();
  for (const entry of file.entries) {
    const { id, texts } = entry;
    const first = seen.get(idOf(entry));
    if (first) {
      const reason = `The msgid '${shorten(id.text)}' is defined twice, first on line ${file.locate(first.id).line}`;
      file.refuse(reason, id.offset, 'duplicate-key');
    }
    if (!forms && texts.length > 2 && isTranslated(entry))
      file.refuse(`This entry has ${texts.length} forms, but the header has no Plural-Forms`, id.offset);
    seen.set(idOf(entry), entry);
  }
  const entries = file.entries
    .filter((entry) => entry !== header)
    .map((entry) => ({ ...entry, forms: forms ?? GERMANIC }));
  return {
    file,
    locale,
    name: place?.namespace?.replace(/^LC_MESSAGES\/|\/LC_MESSAGES$/, '') ?? DEFAULT_DOMAIN,
    entries,
  };
}

/** What gettext shows for an untranslated entry. An id that Lingui marks as explicit is no text. */
function asOriginal(entry: Translation): Translation {
  const { id, plural, flags } = entry;
  if (flags.includes('js-lingui-explicit-id')) return { ...entry, texts: [{ ...id, text: '' }] };
  return { ...entry, texts: plural ? [id, plural] : [id], forms: GERMANIC, flags: flags.filter((f) => f !== 'fuzzy') };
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
      domains.push({ file: all[0].file, isImplied: true, locale, name, entries: [...union.values()].map(asOriginal) });
    }
  }
}

/** The keys of the only domain, or of the default one, are bare, and the others' have their domain. Both spellings answer. */
function toDraft({ file, isImplied, locale, name, entries }: Domain, isOnly: boolean): Draft {
  const prefix = name + '.';
  const isBare = isOnly || name === DEFAULT_DOMAIN;
  const spelling = isBare ? { sparePrefix: prefix } : { impliedPrefix: prefix };
  const add: Draft['add'] = isImplied ? undefined : (additions) => addToPo(file, additions);
  return { ...toMessages(entries, isBare ? undefined : name, file.path), locale, spelling, isImplied, add };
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
