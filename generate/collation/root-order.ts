import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CASE_SHIFT,
  COMMON_MINOR,
  COMMON_SECONDARY,
  PRIMARY_GAP,
  SECONDARY_SHIFT,
} from '../../src/intl/collator/layout.js';
import { cldrXmlDir } from '../cldr.js';
import { toNfd } from '../unicode/normalization.js';
import { codePointsOf } from '../unicode/properties.js';
import { type Mappings, setMapping } from './mappings.js';

/** Tailored elements with no primary get weights from here up, above those of every letter (UTS #10, WF2). */
export const FIRST_ACCENT_SECONDARY = 12288;
export const FIRST_LONE_TERTIARY = 0x3c * 64;

/** Where the secondaries of letters that have an uncommon one start; tailored letters fit below. */
const FIRST_LETTER_SECONDARY = 4096;
const SECONDARY_GAP = 128;
/** Chinese and Japanese tailorings put up to every ideograph at the start of the Han range. */
const HAN_TAILORING_RANKS = 32;
/** With a sample character after it, this stands for the start of a script. Only rules have a use for that. */
export const SCRIPT_START = 0xfdd1;
const CONSTRUCTED = 0xfdd0;

export interface RootOrder {
  mappings: Mappings;
  /** The ranges that `[reorder]` moves, in order, each with the character by which the file names it. */
  groups: { sample: number; start: number }[];
  primaries: { spaces: number; symbols: number; numeric: number; unassigned: number };
  hanStart: number;
  /** The one element that has only a tertiary weight. No character has it. */
  loneTertiary: number;
}

interface Line {
  prefix: number[];
  text: number[];
  elements: string[][];
}

const parseHex = (text: string): number[] => text.match(/\w+/g)?.map((hex) => Number.parseInt(hex, 16)) ?? [];

function parseLines(file: string): Line[] {
  return Array.from(file.matchAll(/^(?:([\dA-F ]+)\|)?([\dA-F ]+);([^#\n]*)/gm), ([, prefix, text, elements]) => ({
    prefix: parseHex(prefix ?? ''),
    text: parseHex(text),
    elements: Array.from(elements.matchAll(/\[(.*?)\]/g), ([, weights]) => weights.split(',').map((w) => w.trim())),
  }));
}

/** Every unified ideograph, by radical and strokes. */
function parseIdeographs(file: string): number[] {
  const ideographs: number[] = [];
  for (const [, list] of file.matchAll(/^\[radical [^:\n]*:(.*)\]/gm)) {
    for (const [, first, last] of list.matchAll(/(.)(?:-(.))?/gu)) {
      const [from, to = from] = codePointsOf(first + (last ?? ''));
      for (let codePoint = from; codePoint <= to; codePoint++) ideographs.push(codePoint);
    }
  }
  return ideographs;
}

/** Reads FractionalUCA.txt (UTS #35, part 5) and renumbers its weights. Its byte strings sort as text. */
export function readRootOrder(): RootOrder {
  const file = readFileSync(join(cldrXmlDir, 'uca/FractionalUCA.txt'), 'utf8');
  const lines = parseLines(file);
  const spelled = lines.flatMap((line) => line.elements).filter(([primary]) => !primary.startsWith('U+'));
  const weightsOf = (...text: number[]): string[] =>
    (lines.find((line) => line.text.join() === text.join()) as Line).elements[0];

  const mappings: Mappings = new Map();
  const primaries = new Map([['', 0]]);
  const ideographs = new Map<number, number>();
  const [hanStart] = weightsOf(SCRIPT_START, 0x5b57);
  const [unassignedStart] = weightsOf(SCRIPT_START, CONSTRUCTED);
  let rank = 1;
  for (const bytes of [...new Set(spelled.map(([primary]) => primary))].filter(Boolean).sort()) {
    primaries.set(bytes, rank++ * PRIMARY_GAP);
    if (bytes === unassignedStart) rank += 0x110000 / PRIMARY_GAP;
    if (bytes !== hanStart) continue;
    rank += HAN_TAILORING_RANKS;
    for (const codePoint of parseIdeographs(file)) {
      ideographs.set(codePoint, rank * PRIMARY_GAP);
      setMapping(mappings, [], [codePoint], [rank++ * PRIMARY_GAP, COMMON_MINOR]);
    }
  }

  const secondaries = new Map([
    ['', 0],
    ['05', COMMON_SECONDARY],
  ]);
  let weight = FIRST_LETTER_SECONDARY;
  for (const bytes of [...new Set(spelled.map(([, secondary]) => secondary))].sort()) {
    if (secondaries.has(bytes)) continue;
    weight = Math.max(weight, bytes >= '80' ? FIRST_ACCENT_SECONDARY : 0) + SECONDARY_GAP;
    secondaries.set(bytes, weight);
  }

  const toElement = ([primary, ...rest]: string[]): number[] => {
    const ideograph = primary.startsWith('U+');
    const [secondary, tertiary] = ['05', '05', ...rest].slice(-2);
    const [byte = 0] = parseHex(tertiary);
    const minor = ((secondaries.get(secondary) as number) << SECONDARY_SHIFT) | ((byte >> 6) << CASE_SHIFT);
    const first = ideograph ? ideographs.get(Number.parseInt(primary.slice(2), 16)) : primaries.get(primary);
    if (first === undefined) throw new Error(`FractionalUCA.txt does not place ${primary}`);
    return byte === 0 ? [] : [first, minor | ((byte & 0x3f) * 64)];
  };

  const groups: RootOrder['groups'] = [];
  for (const { prefix, text, elements } of lines) {
    if (text[0] === SCRIPT_START) groups.push({ sample: text[1], start: toElement(elements[0])[0] });
    // Text is decomposed before it is looked up, so no other form can ever match.
    if (text[0] === CONSTRUCTED || toNfd(text).join() !== text.join()) continue;
    setMapping(mappings, prefix, text, elements.flatMap(toElement));
  }

  const primaryOf = (...text: number[]): number => toElement(weightsOf(...text))[0];
  setMapping(mappings, [], [SCRIPT_START], [primaryOf(SCRIPT_START, CONSTRUCTED) + SCRIPT_START, COMMON_MINOR]);
  return {
    mappings,
    groups,
    primaries: {
      spaces: primaryOf(SCRIPT_START, 0xa0),
      symbols: primaryOf(SCRIPT_START, 0x263a),
      numeric: primaryOf(CONSTRUCTED, 0x34),
      unassigned: primaryOf(SCRIPT_START, CONSTRUCTED),
    },
    hanStart: primaryOf(SCRIPT_START, 0x5b57),
    loneTertiary: toElement(weightsOf(CONSTRUCTED, 0x52))[1],
  };
}
