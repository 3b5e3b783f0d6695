import type { Config } from '../project/config/config.js';
import type { Folder } from '../project/folder.js';
import { noticesOf } from '../project/notices.js';
import { complain, printable } from './terminal.js';

/** A plain guess is no warning, so it goes to `say`: the standard output, unless that is the command's product. */
export function printNotices(folder: Folder, config: Config, say: (line: string) => void): void {
  const { warnings, guess } = noticesOf(folder, config);
  warnings.forEach(complain);
  if (guess) say(printable(guess));
}
