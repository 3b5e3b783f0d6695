import { isAscii, isUtf8 } from 'node:buffer';
import { TranslationError } from '../../../translate/message/error.js';
import { decode, positionFinder } from '../../disk/decode.js';
import { rewrite } from '../../disk/encode.js';

export interface PoText {
  text: string;
  /** That of its escapes, as `TextDecoder` names it. */
  charset: string;
  /** Another text as this file would hold it. Throws for a character that its charset lacks. */
  encode(text: string): Buffer;
}

function decodeLegacy(bytes: Uint8Array, charset: string): string {
  const decoder = new TextDecoder(charset, { fatal: true });
  // As a stream, since otherwise some versions of Node take Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The bytes of each character beyond ASCII. Node has no encoders but for Unicode, so the decoder is asked for all. */
function tableOf(charset: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const note = (...bytes: number[]): boolean => {
    try {
      const character = decodeLegacy(Uint8Array.from(bytes), charset);
      if (!table.has(character)) table.set(character, bytes);
      return true;
    } catch {
      return false;
    }
  };
  // `TextDecoder` takes ISO's charsets for those of Windows, which have letters where gettext sees control codes.
  for (let lead = /^(iso|latin)/i.test(charset) ? 0xa0 : 0x80; lead < 0x100; lead++)
    if (!note(lead)) for (let trail = 0x40; trail < 0x100; trail++) note(lead, trail);
  return table;
}

function encodeLegacy(text: string, charset: string, refuse: (reason: string) => never): Buffer {
  const table = /ascii/i.test(charset) ? undefined : tableOf(charset);
  const toBytes = (character: string): string =>
    String.fromCharCode(
      ...(table?.get(character) ??
        refuse(`The charset ${charset} has no '${character}': convert the file with msgconv --to-code=UTF-8`)),
    );
  return Buffer.from(text.replace(/\P{ASCII}/gu, toBytes), 'latin1');
}

/** The declared charset counts only for what is not Unicode, since editors convert a file and leave its header. */
export function decodePo(file: string, bytes: Buffer): PoText {
  const inUnicode = (charset = 'utf-8'): PoText => ({
    text: decode(file, bytes),
    charset,
    encode: (text) => rewrite(file, bytes, () => text),
  });
  const isWide = bytes.subarray(0, 4).includes(0);
  const head = bytes.toString('latin1', 0, 100_000);
  const declared = /^(?:msgstr )?"Content-Type:.{0,100}charset=([\w.:-]+)/im.exec(head);
  if (isWide || !declared || /^(utf-?8|charset)$/i.test(declared[1])) return inUnicode();
  const refuse = (reason: string): never => {
    throw new TranslationError('invalid-file', reason, positionFinder(file, head)(declared.index));
  };
  const charset = declared[1].replace(/^cp932$/i, 'shift_jis').replace(/^cp(?=874)/i, 'windows-');
  const encode = (text: string): Buffer => encodeLegacy(text, charset, refuse);
  if (/^(us-)?ascii$/i.test(charset)) return isAscii(bytes) ? { ...inUnicode(), encode } : inUnicode();
  try {
    const { encoding } = new TextDecoder(charset);
    if (isUtf8(bytes) && !isAscii(bytes)) return inUnicode(encoding);
    return { text: decodeLegacy(bytes, charset), charset, encode };
  } catch (error) {
    if (isUtf8(bytes)) return inUnicode();
    const cause =
      error instanceof RangeError ? `The charset ${charset} is not known` : `The text is not valid ${charset}`;
    return refuse(`${cause}: save the file as UTF-8`);
  }
}
