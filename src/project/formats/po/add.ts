import type { Default } from '../../../tooling/extract/defaults.js';
import { shorten, TranslationError } from '../../../translate/message/error.js';
import { lineBreakOf } from '../../trees/text-edits.js';

const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };

const quoted = (text: string): string =>
  `"${text.replace(/["\\\n\r\t]/g, (special) => '\\' + (ESCAPES[special] ?? special))}"`;

/** Appends an entry for each. An id that is not its own text is marked as Lingui marks it. */
export function addToPo(text: string, defaults: readonly Default[]): string {
  const lineBreak = lineBreakOf(text);
  const entries = defaults.map(({ key, text: message, description, position }) => {
    // gettext refuses a file that has an entry both in use and obsolete.
    if (text.includes(`#~ msgid ${quoted(key)}`))
      throw new TranslationError(
        'duplicate-key',
        `'${shorten(key)}' is an obsolete entry of the PO file: remove its #~`,
        position,
      );
    const notes = [
      ...(description ? description.split(/[\r\n]+/) : []),
      ...(key === message ? [] : ['js-lingui-explicit-id']),
    ];
    return ['', ...notes.map((note) => `#. ${note}`), `msgid ${quoted(key)}`, `msgstr ${quoted(message)}`, ''].join(
      lineBreak,
    );
  });
  return text + (/[\r\n]$/.test(text) ? '' : lineBreak) + entries.join('');
}
