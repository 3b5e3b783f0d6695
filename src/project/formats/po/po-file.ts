import {
  type Position,
  shorten,
  TranslationError,
  type TranslationErrorCode,
} from '../../../translate/message/error.js';
import { MAX_FILE_VALUES } from '../../../translate/message/limits.js';
import { positionFinder } from '../../disk/decode.js';
import { decodePo, type PoText } from './charset.js';

/** A keyword's text, and the offset of the keyword in its file. */
export interface Field {
  text: string;
  offset: number;
}

export interface PoEntry {
  file: PoFile;
  context?: Field;
  id: Field;
  plural?: Field;
  texts: Field[];
  /** Those after `#,` and `#=`, and the one that Lingui writes as a comment. */
  flags: string[];
  /** What follows `#. js-lingui:`, for a plural. */
  linguiNote?: string;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v' };
const LINGUI_NOTE = '#. js-lingui:';
/** Joined so many at a time, since a sum of millions of strings would keep each as a piece of its own. */
const PIECES_AT_ONCE = 4096;
const TOKEN = /#[^\r\n]*|msgstr[ \t]*\[[ \t]*(\d+)[ \t]*\]|msg(?:ctxt|id_plural|id|str)\b|\S/g;

/** The entries of a PO file, less the obsolete ones, each with its place. */
export class PoFile {
  readonly entries: PoEntry[] = [];
  readonly text: string;
  readonly encode: PoText['encode'];
  private readonly charset: string;
  /** The text of the field that is being read, as far as that does not have it yet. */
  private readonly pieces: string[] = [];
  private finder?: (offset: number) => Position;

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    ({ text: this.text, charset: this.charset, encode: this.encode } = decodePo(path, bytes));
    if (!this.text.trim()) this.refuse('The file is empty: a PO file has a header at the least', 0);
    this.parse();
  }

  /** A field's keyword, or the character at `offset` of its text. */
  locate(field: Field, offset?: number): Position {
    if (offset === undefined) return this.position(field.offset);
    const { text } = this;
    let at = text.indexOf('"', field.offset) + 1;
    for (let i = 0; i < field.text.length; i++) {
      while (text[at] === '"') at = text.indexOf('"', at + 1) + 1;
      if (i === offset) break;
      at += text[at] === '\\' ? 2 : 1;
    }
    return this.position(at);
  }

  refuse(reason: string, offset: number, code: TranslationErrorCode = 'invalid-file'): never {
    throw new TranslationError(code, reason, this.position(offset));
  }

  private parse(): void {
    const tokens = new RegExp(TOKEN);
    let flags: string[] = [];
    let linguiNote: string | undefined;
    let context: Field | undefined;
    let entry: PoEntry | undefined;
    let field: Field | undefined;
    let count = 0;
    const requireWhole = (): void => {
      if (entry && !entry.texts.length) this.refuse('Expected a msgstr after this msgid', entry.id.offset);
      entry = undefined;
    };
    for (let match = tokens.exec(this.text); match; match = tokens.exec(this.text)) {
      const { 0: token, 1: index, index: offset } = match;
      if (token[0] === '#') {
        // The flags before an obsolete entry are its own.
        if (token[1] === '~') [flags, linguiNote] = [[], undefined];
        else if (token.startsWith(LINGUI_NOTE)) linguiNote = token.slice(LINGUI_NOTE.length);
        else if (/^#([,=]|\. js-lingui-explicit-id)/.test(token))
          flags = flags.concat(token.slice(2).split(/[\s,]+/, 100)).slice(-100);
        continue;
      }
      if (token === '"' && field) {
        tokens.lastIndex = this.readString(field, offset);
        continue;
      }
      this.flush(field);
      if (token.length === 1) this.refuse(this.unexpected(offset), offset);
      if (!/^\s*"/.test(this.text.slice(tokens.lastIndex, tokens.lastIndex + 1000)))
        this.refuse(`Expected a text in straight double quotes after ${shorten(token)}`, offset);
      if (++count > MAX_FILE_VALUES)
        this.refuse(`Over the limit of ${MAX_FILE_VALUES} values in a file`, offset, 'limit');
      field = { text: '', offset };
      if (token === 'msgctxt' && !context) {
        requireWhole();
        context = field;
      } else if (token === 'msgid') {
        requireWhole();
        entry = { file: this, context, id: field, texts: [], flags, linguiNote };
        this.entries.push(entry);
        [context, flags, linguiNote] = [undefined, [], undefined];
      } else if (!entry) this.refuse(`Expected a msgid before this ${shorten(token)}`, offset);
      else if (token === 'msgid_plural' && !entry.plural && !entry.texts.length) entry.plural = field;
      else if (entry.plural ? Number(index) === entry.texts.length : token === 'msgstr' && !entry.texts.length)
        entry.texts.push(field);
      else {
        const expected = entry.plural ? `msgstr[${entry.texts.length}]` : entry.texts.length ? 'msgid' : 'msgstr';
        this.refuse(`Expected ${expected}, not ${shorten(token)}`, offset);
      }
    }
    this.flush(field);
    requireWhole();
    if (context) this.refuse('Expected a msgid after this msgctxt', context.offset);
  }

  private flush(field: Field | undefined): void {
    if (field) field.text += this.pieces.splice(0).join('');
  }

  private unexpected(offset: number): string {
    if (/^(<{7}|={7}|>{7})/.test(this.text.slice(offset, offset + 7))) return 'This is a merge conflict: resolve it';
    return 'Expected msgid, msgstr, a comment or a text in quotes; within a text, write a quote as \\"';
  }

  /** Adds the string that opens at `start` to a field, and returns where it ends. */
  private readString(field: Field, start: number): number {
    const { text, pieces } = this;
    const special = /["\r\n]|$|((?:\\[0-7]{1,3}|\\x[\da-f]{1,2}){1,1200})|\\(.?)/gi;
    for (let done = start + 1; ; done = special.lastIndex) {
      special.lastIndex = done;
      const { 0: found, 1: bytes, 2: letter, index } = special.exec(text) as RegExpExecArray;
      if (pieces.push(text.slice(done, index)) > PIECES_AT_ONCE) this.flush(field);
      if (found === '"') return index + 1;
      if (bytes) pieces.push(this.decodeEscapes(bytes, index));
      else if (letter) pieces.push(ESCAPES[letter] ?? (/["\\'?]/.test(letter) ? letter : this.badEscape(index)));
      // A backslash at the end of a line continues the string.
      else if (found === '\\') special.lastIndex += text.startsWith('\r\n', index + 1) ? 2 : 1;
      else this.refuse('This text is not closed on its line', start);
      if (special.lastIndex > text.length) this.refuse('This text is not closed on its line', start);
    }
  }

  private decodeEscapes(escapes: string, offset: number): string {
    const codes = escapes.split('\\').slice(1);
    const bytes = Uint8Array.from(codes, (code) => Number(/^x/i.test(code) ? '0' + code : '0o' + code));
    try {
      return new TextDecoder(this.charset, { fatal: true }).decode(bytes);
    } catch {
      return this.refuse(`These escapes are not valid ${this.charset}`, offset);
    }
  }

  private badEscape(offset: number): never {
    return this.refuse('This text has an unknown escape: write a backslash as \\\\', offset);
  }

  private position(offset: number): Position {
    this.finder ??= positionFinder(this.path, this.text);
    return this.finder(offset);
  }
}
