/** Lingui and next-intl keep their messages in PO files, under keys of their own. */
import type { PluralForms } from './plural-forms.js';
import type { PoEntry } from './po-file.js';

/** An entry as its library takes it. */
export interface Translation extends PoEntry {
  /** The rule that its texts go by. Without one, they are the language's categories of whole numbers, in order. */
  forms?: PluralForms;
  /** The source text, where that is not the id. */
  original?: string;
  /** The value that chooses among the forms of Lingui's plural. */
  countName?: string;
  /** The msgid, where the key is another. */
  alias?: string;
}

/** `context` and `path` are next-intl's: the key is the msgctxt, or that is the path to the msgid. */
export type Keying = 'gettext' | 'lingui' | 'context' | 'path';

export function keyingOf(field: (name: string) => string, syntaxName: string): Keying {
  if (field('X-Crowdin-SourceKey') === 'msgstr' && /next-intl|eloqnt/.test(field('X-Generator'))) return 'path';
  if (field('X-Message-Key') === 'msgctxt') return 'context';
  return syntaxName === 'lingui' || field('X-Generator').startsWith('@lingui') ? 'lingui' : 'gettext';
}

/** Lingui asks for the ICU message that it made the plural of. It may have merged several that differ in their count. */
function linguiPlurals(entry: Translation): Translation[] {
  const note = new URLSearchParams(entry.linguiNote);
  return (note.get('pluralize_on') || 'count').split(',', 100).map((countName) => {
    const icu = note.get('icu')?.replace('{$var,', () => `{${countName},`);
    const keyed = icu ? { id: { ...entry.id, text: icu }, original: icu, alias: entry.id.text } : { original: '' };
    return { ...entry, ...keyed, countName };
  });
}

/** These libraries know nothing of `fuzzy`, so they show such a text too. */
export function asLibraryReads(written: Translation, keying: Keying, showsFuzzy: boolean): Translation[] {
  const entry = showsFuzzy ? { ...written, flags: written.flags.filter((flag) => flag !== 'fuzzy') } : written;
  const { context, id } = entry;
  if (keying === 'context') return [{ ...entry, context: undefined, id: context ?? id, original: id.text }];
  if (keying === 'path')
    return [
      { ...entry, context: undefined, id: context ? { ...id, text: `${context.text}.${id.text}` } : id, original: '' },
    ];
  if (entry.plural && entry.linguiNote !== undefined) return linguiPlurals(entry);
  return [entry.flags.includes('js-lingui-explicit-id') ? { ...entry, original: '' } : entry];
}
