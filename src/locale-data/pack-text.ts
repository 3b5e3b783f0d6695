// The text of a pack: sections are lines, and entries are separated by `|`. An empty entry, and any that the line
// does not reach, is the parent's; `^7` stands for seven of those, `^` for an entry that really is empty,
// and `^^` for a leading `^`.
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
    } else if (entry[0] === MARK && entry !== MARK && entry[1] !== MARK) {
      index += Number(entry.slice(1));
    } else {
      while (entries.length < index) entries[entries.length] = '';
      entries[index++] = entry[0] === MARK ? entry.slice(1) : entry;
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
    if (entry.includes(ENTRY_BREAK) || entry.includes(SECTION_BREAK)) {
      throw new RangeError(`A pack cannot hold the entry ${JSON.stringify(entry)}`);
    }
    if (skipped > 5) stored.push(MARK + skipped);
    else for (let j = 0; j < skipped; j++) stored.push('');
    skipped = 0;
    stored.push(entry === '' || entry[0] === MARK ? MARK + entry : entry);
  }
  return stored.join(ENTRY_BREAK);
}
