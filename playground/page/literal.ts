/** Characters that cannot be seen, or not told from a space. */
const INVISIBLE = /(?! )[\p{White_Space}\p{Cc}\p{Cf}\p{Cs}]/gu;

export function showInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16);
    return character === '\n' ? '\\n' : hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
  });
}

const WIDTH = 60;

/** JavaScript source for a value that JSON can hold, on one line if it is short. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return `'${showInvisible(value.replace(/['\\]/g, '\\$&'))}'`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  const members = Object.entries(value).map(
    ([key, member]) => `${/^[a-z]\w*$/i.test(key) ? key : `[${literal(key)}]`}: ${literal(member)}`,
  );
  if (members.join().length <= WIDTH) return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
  return `{\n${members.map((member) => `${member.replace(/^/gm, '  ')},\n`).join('')}}`;
}

/** A number where a double holds all of the digits, and otherwise the exact string. */
export const numericLiteral = (text: string): string => (String(Number(text)) === text ? text : literal(text));
