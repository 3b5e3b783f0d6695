import { codePointsOf } from '../unicode/properties.js';

/** 0 to 2 are the primary to tertiary levels. ECMA-402 has no quaternary level, so `<<<<` reads as `=`. */
export type Strength = 0 | 1 | 2 | 3;
export const IDENTICAL = 3;

export type Rule =
  | { kind: 'setting'; name: string; value: string }
  | { kind: 'reset'; before: Strength; position: number[] | string }
  | { kind: 'relation'; strength: Strength; prefix: number[]; text: number[]; extension: number[] };

const IGNORED = /(?:[\t-\r \x85\u200e\u200f\u2028\u2029]|#[^\n]*)+/y;
const SETTING = /\[(\w+) +(\[[^\]]*\]|[^\]]*)\]/y;
/** Quoted text, an escaped character, or one that is neither white space nor ASCII punctuation. */
const LITERAL = /'((?:[^']|'')+)'|('')|\\(.)|([^\t-\r -/:-@[-`{-~\x85\u200e\u200f\u2028\u2029])/suy;

function unescapeRules(rules: string): string {
  return rules.replace(/\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8})|\\)/g, (_, short?: string, long?: string) => {
    const hex = short ?? long;
    return hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : '\\';
  });
}

function range(after: number, last: number): number[] {
  return Array.from({ length: last - after }, (_, i) => after + 1 + i);
}

/** The members of a plain set such as `[a-c x]`. */
export function parseSet(set: string): number[] {
  return [...set.slice(1, -1).matchAll(/(\S)(?:-(\S))?/gu)].flatMap(([, first, last]) => {
    const [from, to = from] = codePointsOf(first + (last ?? ''));
    return range(from - 1, to);
  });
}

/** Parses the collation rule syntax of UTS #35, part 5. */
export function parseRules(escaped: string): Rule[] {
  const source = unescapeRules(escaped);
  const rules: Rule[] = [];
  let position = 0;

  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const found = pattern.exec(source);
    if (found) position = pattern.lastIndex;
    return found;
  };
  const token = (pattern: RegExp): RegExpExecArray | null => {
    match(IGNORED);
    return match(pattern);
  };
  const fail = (): never => {
    throw new SyntaxError(`Unexpected collation rule at "${source.slice(position, position + 30)}"`);
  };
  const readText = (): number[] => {
    let text = '';
    for (let found = token(LITERAL); found; found = match(LITERAL)) {
      text += (found[1] ?? found[2])?.replaceAll("''", "'") ?? found[3] ?? found[4];
    }
    return text ? codePointsOf(text) : fail();
  };
  const readRelations = (strength: Strength, starred: boolean): void => {
    let text = readText();
    if (starred) {
      while (match(/-/y)) {
        const [last, ...rest] = readText();
        text = text.concat(range(text[text.length - 1], last), rest);
      }
      for (const one of text) rules.push({ kind: 'relation', strength, prefix: [], text: [one], extension: [] });
      return;
    }
    let prefix: number[] = [];
    if (token(/\|/y)) [prefix, text] = [text, readText()];
    rules.push({ kind: 'relation', strength, prefix, text, extension: token(/\//y) ? readText() : [] });
  };

  while (!token(/$/y)) {
    const setting = match(SETTING);
    if (setting) {
      rules.push({ kind: 'setting', name: setting[1], value: setting[2] });
    } else if (match(/&/y)) {
      const level = token(/\[before ([123])\]/y);
      const before = level ? ((Number(level[1]) - 1) as Strength) : IDENTICAL;
      rules.push({ kind: 'reset', before, position: token(/\[([a-z ]+)\]/y)?.[1] ?? readText() });
    } else {
      const [, operator, star] = match(/(<{1,4}|=)(\*?)/y) ?? fail();
      readRelations(operator === '=' ? IDENTICAL : ((operator.length - 1) as Strength), star === '*');
    }
  }
  return rules;
}
