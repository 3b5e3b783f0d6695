import { type Position, TranslationError } from '../../translate/message/error.js';

/** Half of a surrogate pair. */
export const LONE_SURROGATE = /\p{Surrogate}/u;

/** Finds lines and columns, both from 1, of offsets in a file's text. */
export function positionFinder(file: string, text: string): (offset: number) => Position {
  const starts = lineStarts(text);
  return (offset) => {
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - starts[low] + 1 };
  };
}

/** Counted first, so that a file of nothing but line breaks takes four bytes for each. */
function lineStarts(text: string): Uint32Array {
  const endsLine = (at: number): boolean => text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n');
  let lines = 1;
  for (let at = 0; at < text.length; at++) if (endsLine(at)) lines++;
  const starts = new Uint32Array(lines);
  for (let at = 0, line = 1; line < lines; at++) if (endsLine(at)) starts[line++] = at + 1;
  return starts;
}

interface Decoded {
  encoding: string;
  text: string;
  /** The offset in `text` of the first thing that is no character, or -1. */
  fault: number;
}

/** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A legacy code page is refused, never guessed. */
export function decode(file: string, bytes: Buffer): string {
  const { encoding, text, fault } = decodeAny(bytes);
  const marks = text.search(/[^\ufeff]|$/);
  if (fault < 0) return text.slice(marks);
  const position = positionFinder(file, text.slice(marks))(fault - marks);
  throw new TranslationError(
    'invalid-file',
    `The text here is not valid ${encoding}: save the file as UTF-8`,
    position,
  );
}

/** A catalog starts with an ASCII character, so where the zero bytes are tells the encoding even without a mark. */
function decodeAny(bytes: Buffer): Decoded {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if (c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 || (a === 0xfe && b === 0xff)) return decodeUtf16(bytes, false);
  if (b === 0 || (a === 0xff && b === 0xfe)) return decodeUtf16(bytes, true);
  const text = bytes.toString('utf8');
  const again = text.includes('\ufffd') ? Buffer.from(text) : bytes;
  if (again.equals(bytes)) return { encoding: 'UTF-8', text, fault: -1 };
  const differing = again.findIndex((byte, i) => byte !== bytes[i]);
  // A cut-off sequence may begin with the same bytes as the U+FFFD that replaces it.
  return { encoding: 'UTF-8', text, fault: again.toString('utf8', 0, differing + 1).length - 1 };
}

function decodeUtf16(bytes: Buffer, littleEndian: boolean): Decoded {
  const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (littleEndian ? whole : whole.swap16()).toString('utf16le');
  return { encoding: 'UTF-16', text, fault: bytes.length % 2 ? text.length : text.search(LONE_SURROGATE) };
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): Decoded {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 > bytes.length ? Infinity : littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) return { encoding: 'UTF-32', text, fault: text.length };
    text += String.fromCodePoint(code);
  }
  return { encoding: 'UTF-32', text, fault: -1 };
}
