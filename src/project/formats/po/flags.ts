/** An entry's flag, such as `c-format`, names the language whose format strings its texts are. */
import { Fault } from '../../../translate/message/error.js';
import type { Format, Message } from '../../../translate/message/model.js';
import type { TextContext } from '../../../translate/message/syntax.js';
import { EagerQuoteParser } from '../../../translate/syntaxes/icu/dialects.js';
import { pairTags, pushText, type Token } from '../../../translate/syntaxes/markup.js';
import { plain } from '../../../translate/syntaxes/plain/index.js';
import { C, type Dialect, directiveOf, parsePrintf } from '../../../translate/syntaxes/printf/parser.js';
import { parseBraceFormat } from '../../../translate/syntaxes/python/parser.js';
import type { PoEntry } from './po-file.js';

export type Parse = (text: string, context: TextContext, isForm: boolean) => Message;

const LETTERS = 'diufFeEgGxXocs@';
const IN_PARENTHESES = '\\(([^()]+)\\)';

/** A `%` that begins no directive is text, unless one of `unread` follows it, with or without flags. */
function printfWith(letters: string, unread: string, name = IN_PARENTHESES): Parse {
  const dialect: Dialect = {
    directive: directiveOf(name, letters),
    formatsOf: (letter): Format[] | undefined =>
      letter === 'r' ? [{ type: 'python', options: { isRepr: true } }] : undefined,
    unread: new RegExp(`%(?:\\d{1,4}\\$|\\([^()]{1,100}\\))?[-+#.\\d]{0,10}(?:${unread})`),
  };
  return (text) => parsePrintf(text, dialect);
}

const cFormat = printfWith(`[${LETTERS}b]|<PRI[diouxX]\\w+>`, '[aAmnpCSI]');

/** Ruby's `%{name}` has no letter, so its closing brace stands for `s`. */
const RUBY: Dialect = {
  directive: directiveOf('[<{](\\w+)(?:>|(?=\\}))', `[${LETTERS}b]|(?<=\\{\\w+)\\}`),
  unread: /%[-+#.\d]{0,10}(?:[aABp]|[<{]\w+[>}])/,
};

/** Each match of `pattern` is a value, whose name `nameOf` gives. */
function substitution(pattern: RegExp, nameOf: (captured: string) => string): Parse {
  return (text, _context, isForm) => {
    const tokens: Token[] = [];
    let done = 0;
    for (const { 0: source, 1: first, 2: second, index: offset } of text.matchAll(pattern)) {
      const name = nameOf(first ?? second);
      pushText(tokens, text.slice(done, offset));
      tokens.push({ kind: 'value', name, alias: isForm && name === '0' ? 'count' : undefined, source, offset });
      done = offset + source.length;
    }
    pushText(tokens, text.slice(done));
    return pairTags(tokens);
  };
}

const numbered = substitution(/%L?([1-9]\d?|n)/g, (name) => (name === 'n' ? 'count' : String(Number(name) - 1)));

/** Other languages share Python's braces, but not what follows a colon in them. */
const bareBraces: Parse = (text, _context, isForm) => {
  const at = text.replace(/\{\{/g, '  ').search(/\{[^{}:,]*[:,]/);
  if (at >= 0) throw new Fault('A format within braces is read only as Python writes it', at);
  return parseBraceFormat(text, isForm);
};

const BY_LANGUAGE = new Map<string, Parse>([
  ...['c', 'objc', 'awk', 'tcl', 'sh-printf'].map((name): [string, Parse] => [name, cFormat]),
  ['python', printfWith(`[${LETTERS}r]`, 'a')],
  ['javascript', printfWith(`[${LETTERS}b]`, 'j')],
  ['php', printfWith(`[${LETTERS}b]`, "'.")],
  ['perl', printfWith(`[${LETTERS}b]`, '[aABnpvDUO]')],
  ['lua', printfWith(`[${LETTERS}]`, '[aAq]')],
  ['java-printf', printfWith(`[${LETTERS}]`, '[aAbBhHnStTC,(<]')],
  ['ruby', (text) => parsePrintf(text, RUBY)],
  ['python-brace', (text, _context, isForm) => parseBraceFormat(text, isForm)],
  ...['csharp', 'rust', 'c++'].map((name): [string, Parse] => [name, bareBraces]),
  ['perl-brace', (text, context) => plain.parse(text, context)],
  ['java', (text, context) => new EagerQuoteParser(text, context).message(0)],
  ...['qt', 'qt-plural', 'kde', 'kde-kuit'].map((name): [string, Parse] => [name, numbered]),
  ['sh', substitution(/\$(?:([a-z_]\w*)|\{([a-z_]\w*)\})/gi, (name) => name)],
]);

function notRead(language: string): Parse {
  return (text, context) => {
    const at = text.search(/[%~{$]/);
    if (at >= 0) throw new Fault(`The directives of ${language}-format are not read`, at);
    return plain.parse(text, context);
  };
}

const hasDirective = ({ id, plural, texts }: PoEntry): boolean =>
  [id, plural, ...texts].some((field) => field && field.text.replace(/\d%(?!%)/g, '').search(C.directive) >= 0);

/** Undefined for an entry in the catalog's syntax. A plural with no flag is in `printf` if it has a directive. */
export function parserOf(entry: PoEntry): Parse | undefined {
  const languages = entry.flags.flatMap(
    (flag) => /^(?!no-|impossible-)(?:possible-)?(.+)-format$/.exec(flag)?.[1] ?? [],
  );
  // Weblate's flag says what the catalog's syntax does.
  const [first, ...others] = languages.filter((language) => language !== 'icu-message');
  if (first) {
    const hasPercent = /%[^\s]/.test(entry.id.text + entry.plural?.text);
    const language = others.includes('python-brace') && !hasPercent ? 'python-brace' : first;
    return BY_LANGUAGE.get(language) ?? notRead(language);
  }
  const isDenied = entry.flags.some((flag) => /^no-(c|python|php|javascript)-format$/.test(flag));
  return entry.plural && !isDenied && hasDirective(entry) ? (text) => parsePrintf(text) : undefined;
}
