export interface Part<Type extends string = string> {
  type: Type;
  value: string;
}

/** Adds a part, but no empty one, and joins neighbouring literals. */
export function addPart(parts: Part[], type: string, value: string): void {
  if (value === '') return;
  const last = parts.length > 0 ? parts[parts.length - 1] : undefined;
  if (type === 'literal' && last?.type === 'literal') last.value += value;
  else parts.push({ type, value });
}

export function addParts(parts: Part[], added: readonly Part[]): void {
  for (let i = 0; i < added.length; i++) addPart(parts, added[i].type, added[i].value);
}

export function joinParts(parts: readonly Part[]): string {
  let text = '';
  for (let i = 0; i < parts.length; i++) text += parts[i].value;
  return text;
}

const SPACES_AND_BIDI_MARKS = '\t \u00a0\u2009\u200a\u202f\u3000\u061c\u200e\u200f\u202a\u202b\u202c';

/** Adds a field as ICU does: the spaces and direction marks at its ends are literals. */
export function addTrimmedPart(parts: Part[], type: string, value: string): void {
  let start = 0;
  let end = value.length;
  while (start < end && SPACES_AND_BIDI_MARKS.includes(value[start])) start++;
  while (end > start && SPACES_AND_BIDI_MARKS.includes(value[end - 1])) end--;
  addPart(parts, 'literal', value.slice(0, start));
  addPart(parts, type, value.slice(start, end));
  addPart(parts, 'literal', value.slice(end));
}
