import { shorten } from '../translate/message/error.js';
import { CONFIG_NAME, type Config } from './config/config.js';
import { findCountryNames } from './country-names.js';
import type { Folder } from './folder.js';
import { ambiguityOf } from './syntaxes/guess.js';

/** What a tool should say of a folder: the files that were not read, and what was guessed. */
export function noticesOf(folder: Folder, { file }: Config): { warnings: string[]; guess?: string } {
  const { unread, guess } = folder;
  const warnings = unread.map(({ message }) => message);
  for (const { name, locale, meant } of findCountryNames(folder)) {
    const advice = `if so, add "names": { "${name}": "${meant}" } to ${file ?? CONFIG_NAME}`;
    warnings.push(`'${name}' is read as the language ${locale}, but seems to name a country: ${advice}`);
  }
  if (!guess) return { warnings };
  const ambiguity = ambiguityOf(guess);
  const lasting = file ? `set "syntax" in ${file}` : `run anyintl init to record it in ${CONFIG_NAME}`;
  if (ambiguity) warnings.push(`${ambiguity.message}, with --syntax, or ${lasting}. They are read as ${guess.name}.`);
  if (guess.name === 'icu' || !guess.evidence) return { warnings };
  const { locale, key, locate } = guess.evidence;
  const { file: home, line } = locate();
  const reason = `${locale} '${shorten(key)}' at ${home}:${line}`;
  return {
    warnings,
    guess: `The syntax is guessed to be ${guess.name}, from ${reason}. To settle it, pass --syntax, or ${lasting}.`,
  };
}
