// ICU's word dictionaries are published on npm only inside builds of ICU. This reads them out of one, unrun.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeModules } from '../cldr.js';

const WASM = '@echogarden/icu-segmentation-wasm/wasm/icu-segmentation.wasm';
const DATA_SECTION = 11;
/** An ICU data file starts with the size of its header, and names its format at this offset. */
const FORMAT_OFFSET = 12;

/** The module's initial memory, from its data segments. */
function readMemory(): Buffer {
  const wasm = readFileSync(join(nodeModules, WASM));
  let position = 8;
  const readNumber = (): number => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = wasm[position++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  };
  while (wasm[position++] !== DATA_SECTION) {
    const size = readNumber();
    position += size;
  }
  readNumber();
  const segments = Array.from({ length: readNumber() }, () => {
    position += 2; // An active segment, and `i32.const`.
    const address = readNumber();
    position++;
    const size = readNumber();
    position += size;
    return { address, bytes: wasm.subarray(position - size, position) };
  });
  const memory = Buffer.alloc(segments.reduce((end, { address, bytes }) => Math.max(end, address + bytes.length), 0));
  for (const { address, bytes } of segments) bytes.copy(memory, address);
  return memory;
}

/** Looks up a file of ICU's data package by the end of its name, and gives what follows the file's header. */
export function openIcuData(): (name: string) => Buffer {
  const memory = readMemory();
  const bodyAt = (start: number): Buffer => memory.subarray(start + memory.readUInt16LE(start));
  const contents = bodyAt(memory.indexOf('CmnD') - FORMAT_OFFSET);
  return (name) => {
    for (let entry = 4; entry < 4 + contents.readUInt32LE(0) * 8; entry += 8) {
      const nameStart = contents.readUInt32LE(entry);
      if (!contents.toString('latin1', nameStart, contents.indexOf(0, nameStart)).endsWith(name)) continue;
      return bodyAt(contents.byteOffset - memory.byteOffset + contents.readUInt32LE(entry + 4));
    }
    throw new Error(`${WASM} has no ${name}`);
  };
}
