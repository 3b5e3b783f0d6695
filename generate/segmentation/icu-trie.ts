// Lists the words of an ICU dictionary, whose body is a serialized BytesTrie or UCharsTrie.

/** Where the two kinds of trie differ: the ranges of a node's lead unit, and how numbers are written. */
interface Encoding {
  firstLinear: number;
  firstValue: number;
  isFinal(lead: number): boolean;
  /** A final value, or the distance to a branch's child. */
  value(lead: number, read: () => number): number;
  /** The value of a word that others continue, and the lead of the node that follows. */
  innerValue(lead: number, read: () => number): [value: number, lead: number];
  jump(read: () => number): number;
}

function extend(high: number, units: number, radix: number, read: () => number): number {
  return units === 0 ? high : extend(high * radix + read(), units - 1, radix, read);
}

/** `starts[n]` is the first lead of a number with `n` more units. */
function readNumber(lead: number, starts: number[], radix: number, read: () => number): number {
  const units = starts.findLastIndex((start) => lead >= start);
  return extend(lead - starts[units], units, radix, read);
}

const BYTES: Encoding = {
  firstLinear: 0x10,
  firstValue: 0x20,
  isFinal: (lead) => (lead & 1) === 1,
  value: (lead, read) => readNumber(lead >> 1, [0x10, 0x51, 0x6c, 0x7e, 0x7f], 0x100, read),
  innerValue: (lead, read) => [BYTES.value(lead, read), read()],
  jump: (read) => readNumber(read(), [0, 0xc0, 0xf0, 0xfe, 0xff], 0x100, read),
};

const UNITS: Encoding = {
  firstLinear: 0x30,
  firstValue: 0x40,
  isFinal: (lead) => lead >= 0x8000,
  value: (lead, read) => readNumber(lead & 0x7fff, [0, 0x4000, 0x7fff], 0x10000, read),
  innerValue: (lead, read) => [readNumber(lead >> 6, [1, 0x101, 0x1ff], 0x10000, read), lead & 0x3f],
  jump: (read) => readNumber(read(), [0, 0xfc00, 0xffff], 0x10000, read),
};

const LONGEST_LINEAR_BRANCH = 5;
/** A trie of bytes stores a letter as its distance from the start of its script, and the two joiners as these. */
const JOINERS: Record<number, number> = { 254: 0x200c, 255: 0x200d };

/** Each word with its value. */
export function readDictionary(body: Buffer): Map<string, number> {
  const isBytes = (body.readInt32LE(16) & 7) === 0;
  const scriptStart = body.readInt32LE(20) & 0x1fffff;
  const trie = body.subarray(body.readInt32LE(0));
  const encoding = isBytes ? BYTES : UNITS;
  const words = new Map<string, number>();
  let position = 0;
  const read = (): number => (isBytes ? trie[position++] : trie.readUInt16LE(2 * position++));
  const readLetter = (): string => {
    const unit = read();
    return String.fromCharCode(isBytes ? (JOINERS[unit] ?? scriptStart + unit) : unit);
  };
  const detour = (distance: number, visit: () => void): void => {
    const resume = position;
    position += distance;
    visit();
    position = resume;
  };

  const visitBranch = (word: string, width: number): void => {
    for (; width > LONGEST_LINEAR_BRANCH; width -= width >> 1) {
      read();
      detour(encoding.jump(read), () => visitBranch(word, width >> 1));
    }
    for (; width > 1; width--) {
      const longer = word + readLetter();
      const lead = read();
      const value = encoding.value(lead, read);
      if (encoding.isFinal(lead)) words.set(longer, value);
      else detour(value, () => visitNode(longer));
    }
    visitNode(word + readLetter());
  };
  const visitNode = (word: string, lead = read()): void => {
    if (lead < encoding.firstLinear) {
      visitBranch(word, (lead || read()) + 1);
    } else if (lead < encoding.firstValue) {
      visitNode(word + Array.from({ length: lead - encoding.firstLinear + 1 }, readLetter).join(''));
    } else if (encoding.isFinal(lead)) {
      words.set(word, encoding.value(lead, read));
    } else {
      const [value, nextLead] = encoding.innerValue(lead, read);
      words.set(word, value);
      visitNode(word, nextLead);
    }
  };
  visitNode('');
  return words;
}
