import { shorten, TranslationError } from '../../../translate/message/error.js';
import type { Addition } from '../../document.js';
import { lineBreakOf } from '../../trees/text-edits.js';
import type { Keying } from './libraries.js';
import { type PoEntry, PoFile } from './po-file.js';

const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };

/** An obsolete entry, with the comments before it. It ends with the last line of its `msgstr`. */
const OBSOLETE =
  /(?<![^\r\n])(?:#(?!~\s*msg)[^\r\n]*[\r\n]+){0,100}(?:#~\s*(?!\s|msgstr)[^\r\n]*[\r\n]+)+(?:#~\s*(?:msgstr|")[^\r\n]*(?:\r\n|\r|\n|$))+/g;

const quoted = (text: string): string =>
  `"${text.replace(/["\\\n\r\t]/g, (special) => '\\' + (ESCAPES[special] ?? special))}"`;

/** What `msgfmt` would refuse, or cut short. */
function refuseUnfit({ key, text, position }: Addition): void {
  const hasControl = ['\0', '\x04'].some((control) => (key + text).includes(control));
  const hasOtherEnds = [0, -1].some((at) => (key.at(at) === '\n') !== (text.at(at) === '\n'));
  if (!hasControl && !hasOtherEnds) return;
  const rule = hasControl
    ? 'takes no U+0000 or U+0004'
    : 'wants an id and its text to begin and end alike with a line break';
  throw new TranslationError('invalid-file', `'${shorten(key)}' cannot be added, since gettext ${rule}`, position);
}

function keyLines({ key, text }: Addition, keying: Keying): string[] {
  const dot = keying === 'path' ? key.lastIndexOf('.') : -1;
  if (dot > 0) return [`msgctxt ${quoted(key.slice(0, dot))}`, `msgid ${quoted(key.slice(dot + 1))}`];
  if (keying === 'context') return [`msgctxt ${quoted(key)}`, `msgid ${quoted(text)}`];
  // An id that is not its own text is marked as Lingui marks it.
  return [...(key === text || keying === 'path' ? [] : ['#. js-lingui-explicit-id']), `msgid ${quoted(key)}`];
}

function linesOf(addition: Addition, keying: Keying): string[] {
  const notes = addition.description ? addition.description.split(/[\r\n]+/) : [];
  return [...notes.map((note) => `#. ${note}`), ...keyLines(addition, keying), `msgstr ${quoted(addition.text)}`, ''];
}

function parseObsolete(path: string, lines: string): PoEntry | undefined {
  try {
    return new PoFile(path, Buffer.from(lines.replace(/^#~(?!\|)/gm, ''))).entries[0];
  } catch {
    return undefined;
  }
}

/**
 * Appends an entry for each. gettext refuses a file that has an id both in use and obsolete, so such an id is revived
 * where it stands, and its old lines become a translator's comment.
 */
export function addToPo({ path, text, encode }: PoFile, additions: readonly Addition[], keying: Keying): Buffer {
  additions.forEach(refuseUnfit);
  const lineBreak = lineBreakOf(text);
  const pending = new Map(additions.map((addition) => [addition.key, addition]));
  const revive = (lines: string): string => {
    const entry = parseObsolete(path, lines);
    const addition = entry && !entry.context && pending.get(entry.id.text);
    if (!addition) return lines;
    pending.delete(addition.key);
    const kept = lines.trimEnd().replace(/(?<![^\r\n])#(?=\S)/g, '# #');
    return [kept, ...linesOf(addition, keying)].join(lineBreak);
  };
  const revived = text.includes('#~') ? text.replace(OBSOLETE, revive) : text;
  const appended = Array.from(pending.values(), (addition) => ['', ...linesOf(addition, keying)].join(lineBreak));
  return encode(revived + (/[\r\n]$/.test(revived) ? '' : lineBreak) + appended.join(''));
}
