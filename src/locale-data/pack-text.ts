// The text of a pack: sections are lines, and entries are separated by `|`. An empty entry, and any that the line
// does not reach, is the parent's; `^7` stands for seven of those. `^` alone is an entry that really is empty, and
// an entry that holds one of these marks is written as `^` and a JSON string.
const SECTION_BREAK = '\n';
const ENTRY_BREAK = '|';
const MARK = '^';

export type Sections = readonly (readonly string[])[];

export function splitSections(text: string): string[] {
  return text.split(SECTION_BREAK);
}

export function decodeSection(line: string | undefined, inherited: readonly string[]): readonly string[] {
  if (!line) return inherited;
  const stored = line.split(ENTRY_BREAK);
  if (inherited.length === 0 && line.indexOf(MARK) < 0) return stored;
  const entries = inherited.concat();
  let index = 0;
  for (let i = 0; i < stored.length; i++) {
    const entry = stored[i];
    if (entry === '') {
      index++;
    } else if (entry[0] === MARK && entry !== MARK && entry[1] !== '"') {
      index += Number(entry.slice(1));
    } else {
      while (entries.length < index) entries[entries.length] = '';
      entries[index++] = entry[0] !== MARK ? entry : entry === MARK ? '' : JSON.parse(entry.slice(1));
    }
  }
  return entries;
}

export function encodePack(sections: Sections, inherited: Sections): string {
  const lines: string[] = [];
  for (let i = 0; i < Math.max(sections.length, inherited.length); i++) {
    lines.push(encodeSection(sections[i] ?? [], inherited[i] ?? []));
  }
  while (lines[lines.length - 1] === '') lines.pop();
  return lines.join(SECTION_BREAK);
}

function encodeSection(entries: readonly string[], inherited: readonly string[]): string {
  const stored: string[] = [];
  let skipped = 0;
  for (let i = 0; i < Math.max(entries.length, inherited.length); i++) {
    const entry = entries[i] ?? '';
    if (entry === (inherited[i] ?? '')) {
      skipped++;
      continue;
    }
    if (skipped > 5) stored.push(MARK + skipped);
    else for (let j = 0; j < skipped; j++) stored.push('');
    skipped = 0;
    stored.push(encodeEntry(entry));
  }
  return stored.join(ENTRY_BREAK);
}

function encodeEntry(entry: string): string {
  if (entry === '') return MARK;
  const isPlain = entry[0] !== MARK && !entry.includes(ENTRY_BREAK) && !entry.includes(SECTION_BREAK);
  return isPlain ? entry : MARK + JSON.stringify(entry).split(ENTRY_BREAK).join('\\u007c');
}
