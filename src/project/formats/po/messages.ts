import type { Case, Choice, Message } from '../../../translate/message/model.js';
import type { FormsContext, Syntax, TextContext } from '../../../translate/message/syntax.js';
import { icuWithClosedQuotes } from '../../../translate/syntaxes/icu/dialects.js';
import { lingui } from '../../../translate/syntaxes/lingui/index.js';
import { LinguiParser } from '../../../translate/syntaxes/lingui/parser.js';
import { printfConversions } from '../../../translate/syntaxes/printf/conversions.js';
import { pythonFormats } from '../../../translate/syntaxes/python/formats.js';
import type { Draft } from '../../document.js';
import { type Parse, parserOf } from './flags.js';
import type { Keying, Translation } from './libraries.js';
import type { Field, PoEntry } from './po-file.js';

export const isTranslated = ({ flags, texts }: PoEntry): boolean =>
  !flags.includes('fuzzy') && texts.some(({ text }) => text);

function ownParserOf(entry: Translation): Parse | undefined {
  const { countName } = entry;
  if (!countName) return parserOf(entry);
  const plural: Choice = { kind: 'cardinal', name: countName, cases: [] };
  return (text, context) => new LinguiParser(text, context).message(0, plural);
}

/** What `icu` means in a file that has these keys. */
const ICU_IN: Partial<Record<Keying, Syntax>> = { gettext: icuWithClosedQuotes, lingui };

/** A text of its own is keyed by its msgid. A part of a choice has a key that says which one, for errors to show. */
function keyOf(stem: string, { context, plural }: PoEntry, index: number): string {
  return stem + (context ? ` (msgctxt "${context.text}")` : '') + (plural ? ` (msgstr[${index}])` : '');
}

function messageOf(stem: string, entry: Translation, { form, categories, categoryOf }: FormsContext): Message | null {
  const { plural, forms, countName: name = 'count' } = entry;
  if (!plural || !isTranslated(entry)) return form(keyOf(stem, entry, 0));
  const ofWhole = new Set(Array.from({ length: forms ? 0 : 101 }, (_, count) => categoryOf(count)));
  const keywords = forms
    ? Array.from({ length: forms.count }, (_, index) => String(index))
    : categories('cardinal').filter((category) => ofWhole.has(category));
  const cases = keywords.map((keyword, index): Case => [keyword, form(keyOf(stem, entry, index))]);
  if (!keywords.includes('other')) cases.push(['other', cases[cases.length - 1][1]]);
  return [{ kind: forms ? 'rule' : 'cardinal', name, rule: forms?.rule, cases }];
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
  keying: Keying,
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
  // The msgid of Lingui's plural answers too, unless it is another entry's key.
  const aliases = new Map<string, string>();
  for (const { alias, id } of entries)
    if (alias && !stems.has(prefix + alias) && !aliases.has(prefix + alias))
      aliases.set(prefix + alias, prefix + id.text);
  const isInternal = (key: string): boolean => (texts.get(key)?.stem ?? key) !== key;
  const parserFor = (key: string): Parse | undefined => ownParserOf(texts.get(key)?.entry as Translation);
  const syntax = (catalogSyntax: Syntax): Syntax => {
    const usual = (catalogSyntax.name === 'icu' && ICU_IN[keying]) || catalogSyntax;
    const parse = (text: string, context: TextContext): Message =>
      parserFor(context.key)?.(text, context, !!texts.get(context.key)?.entry.plural) ?? usual.parse(text, context);
    return {
      name: 'po',
      feature: usual.feature?.translate && usual.feature,
      parse,
      stemsOf(key) {
        const { stem, entry } = texts.get(key) as { stem: string; entry: Translation };
        if (aliases.get(prefix + entry.alias) === stem) return [prefix + entry.alias, stem];
        return key !== stem || (stems.get(stem) as Translation[]).length > 1 ? [stem] : undefined;
      },
      gather(key, context) {
        const stem = aliases.get(key) ?? key;
        return gather(stem, stems.get(stem) ?? [], context);
      },
    };
  };
  return {
    path,
    messages,
    namespace,
    syntax,
    isInternal,
    hasOwnSyntax: (key) => keying !== 'lingui' && parserFor(key) !== undefined,
    features: [printfConversions, pythonFormats],
    statedSyntax: keying === 'gettext' ? undefined : keying === 'lingui' ? keying : 'icu',
    locate(key, offset) {
      const { entry = stems.get(key)?.[0], field = entry?.id } = texts.get(key) ?? {};
      return entry && field ? entry.file.locate(field, offset) : { file: path, line: 1, column: 1 };
    },
  };
}
