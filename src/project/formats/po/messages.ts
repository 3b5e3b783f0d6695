import type { Case, Message } from '../../../translate/message/model.js';
import type { FormsContext, Syntax } from '../../../translate/message/syntax.js';
import { lingui } from '../../../translate/syntaxes/icu/dialects.js';
import { printf } from '../../../translate/syntaxes/printf/index.js';
import type { Draft } from '../../document.js';
import type { PluralForms } from './plural-forms.js';
import type { Field, PoEntry } from './po-file.js';

/** An entry with the rule that its texts go by. */
export interface Translation extends PoEntry {
  forms: PluralForms;
}

export const isTranslated = ({ flags, texts }: PoEntry): boolean =>
  !flags.includes('fuzzy') && texts.some(({ text }) => text);

const isPrintf = ({ plural, flags }: PoEntry): boolean =>
  plural !== undefined || flags.some((flag) => /^(c|javascript|php|python)-format$/.test(flag));

/** A text of its own is keyed by its msgid. A part of a choice has a key that says which one, for errors to show. */
function keyOf(stem: string, { context, plural }: PoEntry, index: number): string {
  return stem + (context ? ` (msgctxt "${context.text}")` : '') + (plural ? ` (msgstr[${index}])` : '');
}

function messageOf(stem: string, entry: Translation, { form }: FormsContext): Message | null {
  const { plural, forms } = entry;
  if (!plural || !isTranslated(entry)) return form(keyOf(stem, entry, 0));
  const cases = Array.from(
    { length: forms.count },
    (_, index): Case => [String(index), form(keyOf(stem, entry, index))],
  );
  return [{ kind: 'rule', name: 'count', rule: forms.rule, cases: [...cases, ['other', cases[forms.count - 1][1]]] }];
}

/** A context that the file lacks is as good as none. One that is untranslated goes on to the next locale. */
function gather(stem: string, entries: readonly Translation[], context: FormsContext): Message | undefined {
  const bare = entries.find((entry) => !entry.context);
  const absent = bare ? messageOf(stem, bare, context) : null;
  const cases = entries.flatMap((entry): Case[] =>
    entry.context ? [[entry.context.text, messageOf(stem, entry, context)]] : [],
  );
  if (!cases.length) return absent ?? undefined;
  if (!cases.some(([keyword]) => keyword === 'other')) cases.push(['other', absent]);
  return [{ kind: 'select', name: 'context', cases, absent }];
}

/** The messages of one domain in one locale. An untranslated entry is there with an empty text. */
export function toMessages(
  entries: readonly Translation[],
  namespace: string | undefined,
  path: string,
): Omit<Draft, 'locale'> {
  const prefix = namespace ? namespace + '.' : '';
  const messages: Record<string, string> = Object.create(null);
  const stems = new Map<string, Translation[]>();
  const texts = new Map<string, { stem: string; entry: Translation; field: Field }>();
  for (const entry of entries) {
    const stem = prefix + entry.id.text;
    const siblings = stems.get(stem);
    if (siblings) siblings.push(entry);
    else stems.set(stem, [entry]);
    entry.texts.forEach((field, index) => {
      messages[keyOf(entry.id.text, entry, index)] = isTranslated(entry) ? field.text : '';
      texts.set(keyOf(stem, entry, index), { stem, entry, field });
    });
  }
  const isInternal = (key: string): boolean => (texts.get(key)?.stem ?? key) !== key;
  const hasOwnSyntax = (key: string): boolean => isPrintf(texts.get(key)?.entry as PoEntry);
  const syntax = (catalogSyntax: Syntax): Syntax => {
    const usual = catalogSyntax.name === 'icu' ? lingui : catalogSyntax;
    return {
      name: 'po',
      feature: entries.some(isPrintf) ? printf.feature : undefined,
      parse: (text, context) => (hasOwnSyntax(context.key) ? printf : usual).parse(text, context),
      stemsOf(key) {
        const stem = texts.get(key)?.stem as string;
        return key !== stem || (stems.get(stem) as Translation[]).length > 1 ? [stem] : undefined;
      },
      gather: (stem, context) => gather(stem, stems.get(stem) ?? [], context),
    };
  };
  return {
    path,
    messages,
    namespace,
    syntax,
    isInternal,
    hasOwnSyntax,
    locate(key, offset) {
      const { entry = stems.get(key)?.[0], field = entry?.id } = texts.get(key) ?? {};
      return entry && field ? entry.file.locate(field, offset) : { file: path, line: 1, column: 1 };
    },
  };
}
