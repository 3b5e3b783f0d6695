import { CONFIG_NAME, type Config } from '../project/config/config.js';
import type { Folder } from '../project/folder.js';
import { ambiguityOf } from '../project/syntaxes/guess.js';
import { shorten } from '../translate/message/error.js';
import { complain, printable } from './terminal.js';

/**
 * Says which files were not read, and what was guessed. A plain guess is no warning, so it goes to `say`: the standard
 * output, unless that is the command's product.
 */
export function printNotices({ unread, guess }: Folder, { file }: Config, say: (line: string) => void): void {
  for (const { message } of unread) complain(message);
  if (!guess) return;
  const ambiguity = ambiguityOf(guess);
  const lasting = file ? `set "syntax" in ${file}` : `run anyintl init to record it in ${CONFIG_NAME}`;
  if (ambiguity) complain(`${ambiguity.message}, with --syntax, or ${lasting}. They are read as ${guess.name}.`);
  if (guess.name === 'icu' || !guess.evidence) return;
  const { locale, key, locate } = guess.evidence;
  const { file: home, line } = locate();
  const reason = `${locale} '${shorten(key)}' at ${home}:${line}`;
  say(
    printable(`The syntax is guessed to be ${guess.name}, from ${reason}. To settle it, pass --syntax, or ${lasting}.`),
  );
}
