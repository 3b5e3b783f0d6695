import { decompositions, toNfd } from '../unicode/normalization.js';
import { packCodePointMap } from '../unicode/pack-numbers.js';
import { codePointsWith, readUnicode } from '../unicode/properties.js';

const VOICING_MARKS = [0x3099, 0x309a];
/** The kinds of compatibility decomposition that Han and kana have. */
const DECOMPOSITION_TYPES = ['Canonical', 'Circle', 'Compat', 'Narrow', 'Square', 'Vertical'];

/** The NFKC forms, as code units, of the characters that the Chinese and Japanese dictionary divides. */
export async function packFolding(): Promise<{ folding: string; voicing: string }> {
  const voicing = new Map<number, number[]>();
  for (const [voiced, [base, mark]] of decompositions) {
    if (!VOICING_MARKS.includes(mark)) continue;
    voicing.set(base, (voicing.get(base) ?? [0, 0]).with(VOICING_MARKS.indexOf(mark), voiced));
  }
  const compose = (text: number[], next: number): number[] => {
    const voiced = voicing.get(text[text.length - 1])?.[VOICING_MARKS.indexOf(next)];
    return voiced ? text.with(-1, voiced) : [...text, next];
  };

  const scripts = await Promise.all(['Han', 'Hiragana', 'Katakana'].map((name) => codePointsWith(`Script/${name}`)));
  const members = new Set([...scripts.flat(), 0xff70, 0xff9e, 0xff9f]);
  const folding = new Map<number, number[]>();
  for (const type of DECOMPOSITION_TYPES) {
    for (const [key, parts] of await readUnicode<Map<number, number[]>>(`Decomposition_Mapping/${type}/code-points`)) {
      if (!members.has(key)) continue;
      const folded = String.fromCodePoint(...toNfd(parts).reduce(compose, []));
      const units = folded.split('').map((unit) => unit.charCodeAt(0));
      if (folded !== String.fromCodePoint(key)) folding.set(key, units);
    }
  }
  return { folding: packCodePointMap(folding), voicing: packCodePointMap(voicing) };
}
