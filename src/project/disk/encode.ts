import { decode } from './decode.js';

const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

function utf32(text: string): Buffer {
  const codes = Array.from(text, (character) => character.codePointAt(0) as number);
  const bytes = Buffer.alloc(4 * codes.length);
  for (const [i, code] of codes.entries()) bytes.writeUInt32LE(code, 4 * i);
  return bytes;
}

const ENCODERS: readonly ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  utf16,
  (text) => utf16(text).swap16(),
  utf32,
  (text) => utf32(text).swap32(),
];

/** Changes the text of a file in Unicode, and keeps its encoding and its byte-order marks. */
export function rewrite(file: string, bytes: Buffer, change: (text: string) => string): Buffer {
  const text = decode(file, bytes);
  for (const encode of ENCODERS) {
    const encoded = encode(text);
    const marks = bytes.subarray(0, Math.max(0, bytes.length - encoded.length));
    if (encoded.equals(bytes.subarray(marks.length))) return Buffer.concat([marks, encode(change(text))]);
  }
  throw new Error(`No encoding gives ${file} back`);
}
